#ifdef _WIN32  // The linter reads every source, on Linux.

#include <windows.h>

#include "cli/program.hpp"

namespace pixellipse::test {
namespace {

/// An argument as the C runtime of the child will read it back. Backslashes are doubled only where
/// a quote follows them.
std::wstring quoted(const std::wstring& argument) {
  std::wstring text = L"\"";
  std::size_t backslashes = 0;
  for (const wchar_t letter : argument) {
    text.append(letter == L'"' ? backslashes + 1 : 0, L'\\') += letter;
    backslashes = letter == L'\\' ? backslashes + 1 : 0;
  }
  return text.append(backslashes, L'\\') + L'"';
}

HANDLE create_inherited(const std::filesystem::path& path) {
  SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
  return CreateFileW(path.c_str(), GENERIC_WRITE, 0, &inherited, CREATE_NEW, 0, nullptr);
}

}  // namespace

const std::filesystem::path program = std::filesystem::absolute(PIXELLIPSE_PROGRAM);

Outcome run(const Folder& folder, const Arguments& arguments) {
  std::wstring line = quoted(program);
  for (const auto& argument : arguments) {
    line += L' ' + quoted(argument);
  }
  const Folder streams;
  STARTUPINFOW startup{};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdOutput = create_inherited(streams / "output");
  startup.hStdError = create_inherited(streams / "errors");
  PROCESS_INFORMATION child{};
  if (CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr,
                     folder.path().c_str(), &startup, &child) == 0) {
    throw std::runtime_error{"cannot start the program"};
  }
  DWORD status = 0;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  for (HANDLE handle : {child.hProcess, child.hThread, startup.hStdOutput, startup.hStdError}) {
    CloseHandle(handle);
  }
  return {static_cast<int>(status), read_file(streams / "output"), read_file(streams / "errors")};
}

}  // namespace pixellipse::test

#endif
