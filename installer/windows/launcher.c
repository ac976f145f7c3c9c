/*
 * Starts the bundled Java inside this process. Built twice: as Windroom.exe, and with CONSOLE as bin\windroom.exe.
 *
 * java.exe would not do. It turns every letter outside the system's code page into "?", in arguments and in its own
 * path, and it writes to the console in that console's code page.
 */
#include <windows.h>

#include <jni.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

enum { LONGEST_PATH = 32768, MOST_OPTIONS = 16, CONSOLE_CHUNK = 8192 };

static wchar_t root[LONGEST_PATH];
static JavaVMOption options[MOST_OPTIONS];
static int option_count;

static wchar_t *joined(const wchar_t *first, const wchar_t *second, const wchar_t *third) {
  wchar_t *text = calloc(wcslen(first) + wcslen(second) + wcslen(third) + 1, sizeof *text);
  if (!text) abort();
  return wcscat(wcscat(wcscat(text, first), second), third);
}

static char *narrowed(const wchar_t *text, UINT code_page) {
  int size = WideCharToMultiByte(code_page, 0, text, -1, NULL, 0, NULL, NULL);
  char *bytes = calloc(size, 1);
  if (!bytes) abort();
  WideCharToMultiByte(code_page, 0, text, -1, bytes, size, NULL, NULL);
  return bytes;
}

static BOOL is_console(HANDLE stream) {
  DWORD mode;
  return GetConsoleMode(stream, &mode);
}

/* PowerShell, more and findstr read a pipe in the console's code page. A file gets UTF-8. */
static UINT code_page_for(HANDLE stream) {
  return GetFileType(stream) == FILE_TYPE_PIPE && GetConsoleOutputCP() ? GetConsoleOutputCP() : CP_UTF8;
}

static BOOL write_console(HANDLE stream, const wchar_t *text, DWORD length) {
  for (DWORD done; length > 0; text += done, length -= done) {
    DWORD part = min(length, CONSOLE_CHUNK);
    if (part < length && IS_HIGH_SURROGATE(text[part - 1])) part--;
    if (!WriteConsoleW(stream, text, part, &done, NULL) || done == 0) return FALSE;
  }
  return TRUE;
}

/* Where a code page lacks a sign, Windows takes the nearest that it has, such as a hyphen for a dash. */
static BOOL write_text(HANDLE stream, const wchar_t *text, int length) {
  if (is_console(stream)) return write_console(stream, text, length);
  if (length == 0) return TRUE;
  UINT code_page = code_page_for(stream);
  int size = WideCharToMultiByte(code_page, 0, text, length, NULL, 0, NULL, NULL);
  char *bytes = calloc(size + 1, 1);
  if (!bytes) abort();
  WideCharToMultiByte(code_page, 0, text, length, bytes, size, NULL, NULL);
  DWORD written;
  BOOL whole = size > 0 && WriteFile(stream, bytes, size, &written, NULL) && written == (DWORD)size;
  free(bytes);
  return whole;
}

static _Noreturn void fail(const wchar_t *message) {
#ifdef CONSOLE
  wchar_t *line = joined(L"windroom: ", message, L"\r\n");
  write_text(GetStdHandle(STD_ERROR_HANDLE), line, wcslen(line));
#else
  MessageBoxW(NULL, message, L"Windroom cannot start", MB_ICONERROR);
#endif
  ExitProcess(1);
}

/* What Java printed while it started. A program with no console has nowhere else to show it. */
static char complaints[2048];

static _Noreturn void JNICALL fail_to_start(void) {
  wchar_t text[sizeof complaints] = L"";
  MultiByteToWideChar(CP_ACP, 0, complaints, -1, text, ARRAYSIZE(text));
  fail(joined(L"Java could not start. If JAVA_TOOL_OPTIONS is set, check it.", *text ? L"\n\n" : L"", text));
}

#ifndef CONSOLE
static BOOL started;

static jint JNICALL keep_complaint(FILE *stream, const char *format, va_list values) {
  (void)stream;
  size_t used = strlen(complaints);
  return vsnprintf(complaints + used, sizeof complaints - used, format, values);
}

static void JNICALL on_abort(void) {
  if (!started) fail_to_start();
}
#endif

static BOOL java_can_spell(const wchar_t *path) {
  static wchar_t back[LONGEST_PATH];
  MultiByteToWideChar(CP_ACP, 0, narrowed(path, CP_ACP), -1, back, LONGEST_PATH);
  return wcscmp(path, back) == 0 && !wcschr(path, L';');
}

static void find_root(void) {
  GetModuleFileNameW(NULL, root, LONGEST_PATH);
  *wcsrchr(root, L'\\') = 0;
#ifdef CONSOLE
  wchar_t *bin = wcsrchr(root, L'\\');
  if (bin) *bin = 0;
#endif
  /* The manifest asks for UTF-8, which Windows grants from version 1903. Before that, the short name may serve. */
  if (!java_can_spell(root)) {
    wchar_t *whole = joined(root, L"", L"");
    if (!GetShortPathNameW(whole, root, LONGEST_PATH) || !java_can_spell(root)) {
      fail(joined(L"Java cannot run in ", whole, L". Move Windroom to a path of plain letters, with no semicolon."));
    }
  }
}

static wchar_t *required(const wchar_t *part) {
  wchar_t *path = joined(root, part, L"");
  if (GetFileAttributesW(path) == INVALID_FILE_ATTRIBUTES) {
    fail(joined(L"The file ", path, L" is missing. Unpack the whole zip, or install Windroom again."));
  }
  return path;
}

static void add_option(const wchar_t *name, const wchar_t *value) {
  options[option_count++].optionString = narrowed(joined(name, value, L""), CP_ACP);
}

/* Java knows a region's usual marks, but not the ones that this user has set and that Excel follows. */
static void add_regional(const wchar_t *name, LCTYPE which) {
  wchar_t mark[8];
  if (GetLocaleInfoEx(LOCALE_NAME_USER_DEFAULT, which, mark, ARRAYSIZE(mark))) add_option(name, mark);
}

static JNIEnv *start_java(void) {
  add_option(L"-Djava.class.path=", required(L"\\app\\windroom.jar"));
  add_option(L"-XX:SharedArchiveFile=", joined(root, L"\\app\\classes.jsa", L""));
  add_option(L"-XX:MaxRAMPercentage=", L"60");
  add_option(L"-Xlog:", L"disable");
  BOOL on_console = is_console(GetStdHandle(STD_OUTPUT_HANDLE)) && is_console(GetStdHandle(STD_ERROR_HANDLE));
  add_option(L"-Dwindroom.onConsole=", on_console ? L"true" : L"false");
  add_regional(L"-Dwindroom.listSeparator=", LOCALE_SLIST);
  add_regional(L"-Dwindroom.decimalMark=", LOCALE_SDECIMAL);
#ifndef CONSOLE
  options[option_count++] = (JavaVMOption){"vfprintf", keep_complaint};
  options[option_count++] = (JavaVMOption){"abort", on_abort};
#endif

  /* Java's C libraries are then found in the runtime, and never in the folder of a project that was double-clicked. */
  SetDllDirectoryW(joined(root, L"\\runtime\\bin", L""));
  wchar_t *path = required(L"\\runtime\\bin\\server\\jvm.dll");
  HMODULE library = LoadLibraryW(path);
  if (!library) {
    wchar_t code[12];
    fail(joined(path, L" cannot be loaded: Windows error ", _ultow(GetLastError(), code, 10)));
  }
  jint(JNICALL * create)(JavaVM **, JNIEnv **, JavaVMInitArgs *) = (void *)GetProcAddress(library, "JNI_CreateJavaVM");
  JavaVMInitArgs settings = {.version = JNI_VERSION_10, .nOptions = option_count, .options = options};
  JavaVM *machine;
  JNIEnv *java;
  if (!create || create(&machine, &java, &settings) != JNI_OK) fail_to_start();
#ifndef CONSOLE
  started = TRUE;
#endif
  return java;
}

static wchar_t *copied(JNIEnv *java, jstring string) {
  jsize length = (*java)->GetStringLength(java, string);
  wchar_t *text = calloc(length + 1, sizeof *text);
  if (!text) abort();
  (*java)->GetStringRegion(java, string, 0, length, text);
  return text;
}

/* windroom.app.WindowsStream.show */
static jboolean JNICALL show(JNIEnv *java, jclass owner, jboolean is_error, jstring string) {
  (void)owner;
  wchar_t *text = copied(java, string);
  HANDLE stream = GetStdHandle(is_error ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE);
  BOOL shown = write_text(stream, text, (*java)->GetStringLength(java, string));
  free(text);
  return shown;
}

static void fail_if_thrown(JNIEnv *java) {
  jthrowable thrown = (*java)->ExceptionOccurred(java);
  if (!thrown) return;
  (*java)->ExceptionDescribe(java);
  jclass type = (*java)->GetObjectClass(java, thrown);
  jmethodID to_string = (*java)->GetMethodID(java, type, "toString", "()Ljava/lang/String;");
  jstring text = (*java)->CallObjectMethod(java, thrown, to_string);
  fail(joined(L"Windroom stopped. Its files may be damaged. The cause: ", text ? copied(java, text) : L"unknown", L""));
}

int wmain(int count, wchar_t **words) {
  find_root();
  JNIEnv *java = start_java();

  jclass console = (*java)->FindClass(java, "windroom/app/WindowsStream");
  fail_if_thrown(java);
  (*java)->RegisterNatives(java, console, &(JNINativeMethod){"show", "(ZLjava/lang/String;)Z", show}, 1);
  fail_if_thrown(java);

  jobjectArray arguments = (*java)->NewObjectArray(java, count - 1, (*java)->FindClass(java, "java/lang/String"), NULL);
  for (int index = 1; index < count; index++) {
    jstring word = (*java)->NewString(java, words[index], wcslen(words[index]));
    (*java)->SetObjectArrayElement(java, arguments, index - 1, word);
    (*java)->DeleteLocalRef(java, word);
  }
  jclass entry = (*java)->FindClass(java, "windroom/app/Main");
  fail_if_thrown(java);
  jmethodID method = (*java)->GetStaticMethodID(java, entry, "main", "([Ljava/lang/String;)V");
  fail_if_thrown(java);
  /* Main ends the process with its own exit code, so this call returns only if it throws. */
  (*java)->CallStaticVoidMethod(java, entry, method, arguments);
  fail_if_thrown(java);
  return 1;
}
