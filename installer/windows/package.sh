# shellcheck shell=bash disable=SC2154 # installer/build sets the variables.
# The Windows part of installer/build. jpackage cannot package for another platform, so this lays out the folder itself.

cross=x86_64-w64-mingw32

require_windows_jdk() {
  [ -n "${WINDOWS_JDK:-}" ] || fail "Set WINDOWS_JDK to the folder of a JDK for 64-bit Windows. See docs/install.md."
  local part wanted
  for part in release jmods/java.base.jmod include/win32/jni_md.h; do
    [ -f "$WINDOWS_JDK/$part" ] || fail "$WINDOWS_JDK is no JDK for Windows: it lacks $part."
  done
  # jlink links only the modules of its own Java version.
  wanted=$(jlink --version | cut -d. -f1)
  grep -q "^JAVA_VERSION=\"${wanted}[.\"]" "$WINDOWS_JDK/release" || fail "$WINDOWS_JDK must be Java $wanted, as jlink here is."
}

# The window's classes are listed on this machine, so JavaFX's native code for Linux goes first on the class path.
list_classes_for_windows() {
  local release
  release=$(awk '$2 == "javafx-graphics" { print $3; exit }' "$work/libraries.tsv")
  mvn --batch-mode --quiet -Pinstaller dependency:copy -Dartifact="org.openjfx:javafx-graphics:$release:jar:linux" -DoutputDirectory="$work"
  list_classes java "$work/javafx-graphics-$release-linux.jar:$input/windroom.jar"
}

compile_launchers() {
  $cross-windres -DVERSION="$version" -DVERSION_NUMBERS="${version//./,},0" installer/windows/launcher.rc "$work/resources.o"
  local compile=("$cross-gcc" -std=c11 -O2 -s -Wall -Wextra -Werror -municode -D_WIN32_WINNT=0x0601
    -I"$WINDOWS_JDK/include" -I"$WINDOWS_JDK/include/win32" installer/windows/launcher.c "$work/resources.o")
  "${compile[@]}" -mwindows -o "$image/Windroom.exe"
  "${compile[@]}" -DCONSOLE -o "$image/bin/windroom.exe"
}

lay_out() {
  mkdir -p "$image/app" "$image/bin"
  modules+=,jdk.crypto.mscapi
  link_runtime --module-path "$WINDOWS_JDK/jmods" --strip-java-debug-attributes --output "$image/runtime"
  mv "$input/windroom.jar" "$input/classes.lst" "$image/app"
  mv "$input/sample-networks" "$image"
  # From the jar, JavaFX would unpack its libraries into the user's profile, where a company may forbid running them.
  unzip -qn "$image/app/windroom.jar" '*.dll' -x '*/*' -d "$image/runtime/bin"
  zip -qd -ws "$image/app/windroom.jar" '*.dll'
  cp installer/windows/windroom.cmd "$image/bin"
  cp installer/windows/share-classes.cmd "$image/app"
  cat "$input/THIRD-PARTY.txt" installer/windows/notices.txt >"$image/THIRD-PARTY.txt"
  compile_launchers
}

# The macros by which setup.nsi removes exactly what it installed.
# shellcheck disable=SC2016 # NSIS expands these.
list_contents() (
  cd "$image" || exit
  echo '!macro DeleteFiles'
  find . -path ./sample-networks -prune -o ! -type d -printf 'Delete "$INSTDIR/%P"\n'
  printf '!macroend\n!macro RemoveFolders\n'
  find . -depth -type d -printf 'RMDir "$INSTDIR/%P"\n'
  printf '!macroend\n!macro EachSample action\n'
  find sample-networks -type f -printf '!insertmacro ${action} "%P"\n'
  echo '!macroend'
)

package_for_windows() {
  require mvn java jlink unzip zip makensis $cross-gcc $cross-windres
  require_windows_jdk
  rm -f "$out"/windroom-*-windows-*
  gather -Djavafx.platform=win
  list_classes_for_windows
  image=$PWD/$work/Windroom
  lay_out

  local name=$PWD/$out/windroom-$version-windows-x64
  (cd "$work" && zip -qr "$name.zip" Windroom)
  list_contents | tr / '\134' >"$work/contents.nsh"
  makensis -V2 -WX -DVERSION="$version" -DIMAGE="$image" -DICON="$PWD/icons/windroom.ico" -DCONTENTS="$PWD/$work/contents.nsh" \
    -DSIZE_KB="$(du -sk "$image" | cut -f1)" -DOUTPUT="$name-setup.exe" installer/windows/setup.nsi
}
