; The installer for one user. installer/windows/package defines VERSION, IMAGE, ICON, CONTENTS, SIZE_KB and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
; A silent installation must fail where it cannot write a file, and not leave the file out.
AllowSkipFiles off

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include "${CONTENTS}"

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Windroom"
!define PROJECT_TYPE "Windroom.Project"
!define SAMPLES "$INSTDIR\sample-networks"

Name Windroom
OutFile "${OUTPUT}"
BrandingText "Windroom ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Windroom"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Windroom
VIAddVersionKey FileDescription "Windroom Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright ""

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_DIRECTORYPAGE_TEXT_TOP "Windroom is installed for you alone, and needs no administrator rights. An earlier version in this folder is replaced. Your projects and settings are kept."
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Windroom will be removed from this folder. Your projects and settings are kept."
!define MUI_FINISHPAGE_RUN "$INSTDIR\Windroom.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!macro Refuse message
  MessageBox MB_OK|MB_ICONSTOP "${message}" /SD IDOK
  SetErrorLevel 2
  Abort "${message}"
!macroend

; The window and the command both load this library, and Windows lets nobody write to one that is loaded.
!macro RequireClosed
  ${DoWhile} ${FileExists} "$INSTDIR\runtime\bin\server\jvm.dll"
    ClearErrors
    FileOpen $0 "$INSTDIR\runtime\bin\server\jvm.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Windroom is running, or its folder is protected. Save your work, close Windroom and try again." /SD IDCANCEL IDRETRY`
      SetErrorLevel 2
      Abort "Nothing was changed."
    ${EndIf}
  ${Loop}
!macroend

; Samples are installed read-only. One that has lost the mark may hold the user's work, and is left alone.
!macro RemoveSample name
  System::Call 'kernel32::GetFileAttributesW(w "${SAMPLES}\${name}") i .r0'
  IntOp $0 $0 & 1
  ${If} $0 <> 0
    Delete "${SAMPLES}\${name}"
  ${EndIf}
!macroend

!macro TellExplorer
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

Section
  !insertmacro RequireClosed
  ; Only the earlier version knows which files were its own.
  ${If} ${FileExists} "$INSTDIR\Uninstall Windroom.exe"
    DetailPrint "Removing the earlier version"
    ClearErrors
    ExecWait '"$INSTDIR\Uninstall Windroom.exe" /S _?=$INSTDIR' $0
    ${If} ${Errors}
    ${OrIf} $0 <> 0
      !insertmacro Refuse "The earlier version in $INSTDIR could not be removed. Close any program that uses its files, and try again."
    ${EndIf}
  ${EndIf}

  ClearErrors
  SetOutPath "$INSTDIR"
  ; First, so that an installation that breaks off can be removed too.
  WriteUninstaller "$INSTDIR\Uninstall Windroom.exe"
  ${If} ${Errors}
    !insertmacro Refuse "$INSTDIR cannot be written. Choose a folder of your own."
  ${EndIf}
  File /r /x sample-networks "${IMAGE}/*"
  !macro InstallSample name
    ${IfNot} ${FileExists} "${SAMPLES}\${name}"
      ${GetParent} "${SAMPLES}\${name}" $0
      SetOutPath $0
      File "${IMAGE}/sample-networks/${name}"
      SetFileAttributes "${SAMPLES}\${name}" READONLY
    ${EndIf}
  !macroend
  !insertmacro EachSample InstallSample

  DetailPrint "Preparing a quicker start"
  SetOutPath "$INSTDIR\app"
  ; Without the archive Windroom only starts more slowly.
  nsExec::Exec '"$SYSDIR\cmd.exe" /d /c .\share-classes.cmd'
  Pop $0

  ; This becomes the shortcut's working folder, where file dialogs first open.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Windroom.lnk" "$INSTDIR\Windroom.exe"

  WriteRegStr HKCU "Software\Classes\.windroom" "" "${PROJECT_TYPE}"
  WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}" "" "Windroom project"
  WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}\DefaultIcon" "" "$INSTDIR\Windroom.exe,0"
  WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}\shell\open\command" "" '"$INSTDIR\Windroom.exe" "%1"'
  !insertmacro TellExplorer

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName Windroom
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\Windroom.exe,0"
  WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher Windroom
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall Windroom.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\Uninstall Windroom.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${SIZE_KB}
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; Files go by name and folders only when empty, so nothing that the user has put here is lost.
Section Uninstall
  !insertmacro RequireClosed
  ClearErrors
  Delete "$INSTDIR\app\classes.jsa"
  !insertmacro DeleteFiles
  ${If} ${Errors}
    !insertmacro Refuse "Some files in $INSTDIR could not be removed. Close any program that uses them, and try again."
  ${EndIf}
  !insertmacro EachSample RemoveSample
  Delete "$INSTDIR\Uninstall Windroom.exe"
  !insertmacro RemoveFolders

  ; A later installation in another folder has taken these over.
  ReadRegStr $0 HKCU "${UNINSTALL_KEY}" InstallLocation
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\Windroom.lnk"
    DeleteRegKey HKCU "${UNINSTALL_KEY}"
    DeleteRegKey HKCU "Software\Classes\${PROJECT_TYPE}"
    ReadRegStr $0 HKCU "Software\Classes\.windroom" ""
    ${If} $0 == "${PROJECT_TYPE}"
      DeleteRegKey HKCU "Software\Classes\.windroom"
    ${EndIf}
    !insertmacro TellExplorer
  ${EndIf}
SectionEnd
