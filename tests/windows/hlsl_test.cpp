// The exported HLSL, compiled by d3dcompiler and run by Direct3D 11. Under Wine, both are Wine's.
#include <d3dcompiler.h>

#include "renderer/output/present/dxgi/com.hpp"
#include "tests/renderer/export/shader_checks.hpp"

namespace hdrlab::test {
namespace {

using dxgi::check;
using dxgi::ComPtr;

ComPtr<ID3DBlob> compiledHlsl(const std::string& code, const char* profile) {
    ComPtr<ID3DBlob> bytes;
    ComPtr<ID3DBlob> log;
    const HRESULT result =
        D3DCompile(code.data(), code.size(), "exported", nullptr, nullptr, "main", profile,
                   D3DCOMPILE_ENABLE_STRICTNESS, 0, &bytes, &log);
    EXPECT_FALSE(log) << static_cast<const char*>(log->GetBufferPointer()) << code;
    check(result, "D3DCompile");
    return bytes;
}

class Direct3d {
public:
    Direct3d() {
        check(D3D11CreateDevice(nullptr, D3D_DRIVER_TYPE_HARDWARE, nullptr, 0, nullptr, 0,
                                D3D11_SDK_VERSION, &device_, nullptr, &context_),
              "D3D11CreateDevice");
        const ComPtr<ID3DBlob> bytes = compiledHlsl(
            "float4 main(uint id : SV_VertexID) : SV_Position {"
            "return float4(id == 2 ? 3.0 : -1.0, id == 1 ? 3.0 : -1.0, 0.0, 1.0); }",
            "vs_5_0");
        ComPtr<ID3D11VertexShader> shader;
        check(device_->CreateVertexShader(bytes->GetBufferPointer(), bytes->GetBufferSize(),
                                          nullptr, &shader),
              "CreateVertexShader");
        context_->VSSetShader(shader.Get(), nullptr, 0);
        context_->IASetPrimitiveTopology(D3D11_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
        const D3D11_VIEWPORT viewport{0, 0, kCallsInARun, 1, 0, 1};
        context_->RSSetViewports(1, &viewport);
    }

    std::vector<glm::vec4> run(const std::string& code, std::span<const Call> calls,
                               std::span<const glm::vec4> lutRows) {
        const ComPtr<ID3DBlob> bytes = compiledHlsl(code, "ps_5_0");
        ComPtr<ID3D11PixelShader> shader;
        check(device_->CreatePixelShader(bytes->GetBufferPointer(), bytes->GetBufferSize(), nullptr,
                                         &shader),
              "CreatePixelShader");
        context_->PSSetShader(shader.Get(), nullptr, 0);
        const ComPtr<ID3D11Buffer> block =
            bufferOf(std::as_bytes(calls), D3D11_BIND_CONSTANT_BUFFER);
        context_->PSSetConstantBuffers(0, 1, block.GetAddressOf());
        if (!lutRows.empty()) bindLut(lutRows);

        const ComPtr<ID3D11Texture2D> target = row(false);
        ComPtr<ID3D11RenderTargetView> view;
        check(device_->CreateRenderTargetView(target.Get(), nullptr, &view),
              "CreateRenderTargetView");
        context_->OMSetRenderTargets(1, view.GetAddressOf(), nullptr);
        context_->Draw(3, 0);

        const ComPtr<ID3D11Texture2D> copy = row(true);
        context_->CopyResource(copy.Get(), target.Get());
        D3D11_MAPPED_SUBRESOURCE mapped{};
        check(context_->Map(copy.Get(), 0, D3D11_MAP_READ, 0, &mapped), "Map");
        const auto* first = static_cast<const glm::vec4*>(mapped.pData);
        std::vector<glm::vec4> signals(first, first + kCallsInARun);
        context_->Unmap(copy.Get(), 0);
        return signals;
    }

private:
    ComPtr<ID3D11Buffer> bufferOf(std::span<const std::byte> bytes, UINT use) {
        const D3D11_BUFFER_DESC description{.ByteWidth = static_cast<UINT>(bytes.size()),
                                            .BindFlags = use};
        const D3D11_SUBRESOURCE_DATA data{.pSysMem = bytes.data()};
        ComPtr<ID3D11Buffer> buffer;
        check(device_->CreateBuffer(&description, &data, &buffer), "CreateBuffer");
        return buffer;
    }

    void bindLut(std::span<const glm::vec4> rows) {
        D3D11_SHADER_RESOURCE_VIEW_DESC description{.Format = DXGI_FORMAT_R32G32B32A32_FLOAT,
                                                    .ViewDimension = D3D11_SRV_DIMENSION_BUFFER};
        description.Buffer.NumElements = static_cast<UINT>(rows.size());
        ComPtr<ID3D11ShaderResourceView> view;
        check(device_->CreateShaderResourceView(
                  bufferOf(std::as_bytes(rows), D3D11_BIND_SHADER_RESOURCE).Get(), &description,
                  &view),
              "CreateShaderResourceView");
        context_->PSSetShaderResources(0, 1, view.GetAddressOf());
    }

    ComPtr<ID3D11Texture2D> row(bool isForReading) {
        D3D11_TEXTURE2D_DESC description{.Width = kCallsInARun,
                                         .Height = 1,
                                         .MipLevels = 1,
                                         .ArraySize = 1,
                                         .Format = DXGI_FORMAT_R32G32B32A32_FLOAT,
                                         .SampleDesc = {1, 0},
                                         .BindFlags = D3D11_BIND_RENDER_TARGET};
        if (isForReading) {
            description.Usage = D3D11_USAGE_STAGING;
            description.BindFlags = 0;
            description.CPUAccessFlags = D3D11_CPU_ACCESS_READ;
        }
        ComPtr<ID3D11Texture2D> texture;
        check(device_->CreateTexture2D(&description, nullptr, &texture), "CreateTexture2D");
        return texture;
    }

    ComPtr<ID3D11Device> device_;
    ComPtr<ID3D11DeviceContext> context_;
};

INSTANTIATE_TEST_SUITE_P(Direct3d, ExportedShader,
                         testing::Values(Route{
                             "hlsl", Language::hlsl,
                             [](const std::string& code, auto calls, auto lutRows) {
                                 return Direct3d().run(code, calls, lutRows);
                             }}),
                         ExportedShader::nameOfRoute);

}  // namespace
}  // namespace hdrlab::test
