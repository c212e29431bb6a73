// Rust's standard library takes random bytes from this DLL. Windows 10 has it, but Wine 8 does not.
// It is built only for the tests, and is not in the archive.
#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE *bytes, SIZE_T count) {
    return RtlGenRandom(bytes, (ULONG)count);
}
