// Putting a function of ours in the place of an imported one, or of a COM object's.
#pragma once

#define CINTERFACE
#define D3D11_NO_HELPERS
#include <d3d11.h>
#include <dxgi1_6.h>

#include <type_traits>

#include "tests/windows/stand_in/stand_in.hpp"

// Declares the linker's slot for an imported function, as importedNAME.
#define IMPORT_SLOT(name) extern "C" decltype(&(name)) imported##name asm("__imp_" #name)

namespace hdrlab::test {

// Returns the function that was there.
template <typename Function>
Function hook(Function& slot, std::type_identity_t<Function> replacement) {
    DWORD before = 0;
    VirtualProtect(static_cast<void*>(&slot), sizeof(slot), PAGE_EXECUTE_READWRITE, &before);
    const Function original = slot;
    slot = replacement;
    return original;
}

// Owns one reference.
template <typename Interface>
class Held {
public:
    Held() = default;
    template <typename Other>
    Held(Other* other, const IID& id) {
        other->lpVtbl->QueryInterface(other, id, untyped());
    }
    Held(const Held&) = delete;
    Held& operator=(const Held&) = delete;
    ~Held() {
        if (object != nullptr) object->lpVtbl->Release(object);
    }

    auto* operator->() const { return object->lpVtbl; }
    void** untyped() { return reinterpret_cast<void**>(&object); }

    Interface* object = nullptr;
};

}  // namespace hdrlab::test
