// These helpers work on four pixels at a time, one in each lane of a SIMD vector. The compiler's vector types give
// SSE2, NEON and WebAssembly SIMD from one source. Every operation is exactly rounded, so all give the same bytes.
#pragma once

#include <bit>
#include <cassert>
#include <cstdint>
#include <cstring>

#include "core/drawing/stroke.hpp"

#if defined(__SSE2__)
#include <xmmintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

namespace turtle::lanes {

static_assert(std::endian::native == std::endian::little, "a pixel's red byte is taken to be its lowest");

constexpr int kCount = 4;

using Floats = float __attribute__((vector_size(16)));
using Pixels = uint32_t __attribute__((vector_size(16)));
using Halves = uint16_t __attribute__((vector_size(16)));
using Weights = int16_t __attribute__((vector_size(16)));  // 0 to 256, twice for each pixel
using Bytes = uint8_t __attribute__((vector_size(16)));

inline Floats all(float value) { return Floats{value, value, value, value}; }
inline Floats all(double value) { return all(static_cast<float>(value)); }
inline Floats all(int value) { return all(static_cast<float>(value)); }
inline Pixels all(uint32_t pixel) { return Pixels{pixel, pixel, pixel, pixel}; }

// The compilers do not find these three instructions by themselves.
#if defined(__wasm_simd128__)
inline Floats min(Floats a, Floats b) { return __builtin_wasm_pmin_f32x4(a, b); }
inline Floats max(Floats a, Floats b) { return __builtin_wasm_pmax_f32x4(a, b); }
inline Floats sqrt(Floats a) { return __builtin_wasm_sqrt_f32x4(a); }
#elif defined(__SSE2__)
inline Floats min(Floats a, Floats b) { return _mm_min_ps(a, b); }
inline Floats max(Floats a, Floats b) { return _mm_max_ps(a, b); }
inline Floats sqrt(Floats a) { return _mm_sqrt_ps(a); }
#elif defined(__aarch64__)
inline Floats min(Floats a, Floats b) { return vminq_f32(a, b); }
inline Floats max(Floats a, Floats b) { return vmaxq_f32(a, b); }
inline Floats sqrt(Floats a) { return vsqrtq_f32(a); }
#else
inline Floats min(Floats a, Floats b) { return b < a ? b : a; }
inline Floats max(Floats a, Floats b) { return a < b ? b : a; }
inline Floats sqrt(Floats a) {
  return Floats{__builtin_sqrtf(a[0]), __builtin_sqrtf(a[1]), __builtin_sqrtf(a[2]), __builtin_sqrtf(a[3])};
}
#endif

inline Floats abs(Floats a) { return Floats(Pixels(a) & 0x7FFFFFFFU); }
inline Floats within(Floats a, Floats most) { return min(max(a, Floats{}), most); }

// The centres of the first four pixels of a row, measured from `origin`.
inline Floats centresFrom(double origin) { return Floats{0.5F, 1.5F, 2.5F, 3.5F} - all(origin); }

inline bool anyNegative(Floats values) {
  using Pair = uint64_t __attribute__((vector_size(16)));
  return ((Pair(values)[0] | Pair(values)[1]) & 0x8000000080000000U) != 0;
}

inline Pixels load(const void* from) {
  Pixels pixels;
  std::memcpy(&pixels, from, sizeof pixels);
  return pixels;
}

inline void store(void* to, Pixels pixels) { std::memcpy(to, &pixels, sizeof pixels); }

inline uint32_t opaquePixel(Color color) { return color.r | color.g << 8 | color.b << 16 | 0xFF000000U; }

// The weight that replaces a pixel completely.
constexpr float kFullWeight = 256;

// The weight of a wholly covered pixel.
inline float fullWeightOf(Color color) { return static_cast<float>(color.a) * (kFullWeight / 255); }

inline Weights min(Weights a, Weights b) { return b < a ? b : a; }
inline Weights within(Weights a, Weights most) { return min(a < 0 ? Weights{} : a, most); }

// Rounds values of 16 bits or fewer.
inline Weights weightsOf(Floats values) {
  const auto rounded = Weights(values + 0x1.8p23F);  // leaves the nearest whole number in the low bits
  return __builtin_shufflevector(rounded, rounded, 0, 0, 2, 2, 4, 4, 6, 6);
}

// The whole parts of 16.16 fixed-point numbers.
inline Weights upperHalves(Pixels values) {
  return __builtin_shufflevector(Weights(values), Weights(values), 1, 1, 3, 3, 5, 5, 7, 7);
}

// Blends one colour over premultiplied pixels, which is to move each channel towards that of the opaque colour.
class Blender {
 public:
  explicit Blender(Color color)
      : even_(Halves(all(opaquePixel(color))) & 0xFF),
        odd_(Halves(all(opaquePixel(color))) >> 8),
        strength_(all(fullWeightOf(color))) {}

  Floats strength() const { return strength_; }
  uint32_t over(uint32_t pixel) const { return over(all(pixel), weightsOf(strength_))[0]; }

  // A weight of 0 leaves a pixel exactly as it is.
  Pixels over(Pixels pixels, Weights weights) const {
    const auto weight = Halves(weights);
    // The products wrap, but bits 8 to 15, the change of a channel modulo 256, come out right.
    const Halves even = (even_ - (Halves(pixels) & 0xFF)) * weight + 128;
    const Halves odd = (odd_ - (Halves(pixels) >> 8)) * weight + 128;
    return Pixels(Bytes(pixels) + Bytes((even >> 8) | (odd & 0xFF00)));
  }

  void blend(uint32_t* pixels, Weights weights) const { store(pixels, over(load(pixels), weights)); }
  void blend(uint32_t* pixels, Floats weights) const { blend(pixels, weightsOf(weights)); }

  // Covers `count` pixels wholly.
  void cover(uint32_t* pixels, int count) const {
    assert(count % kCount == 0);
    if (strength_[0] == kFullWeight) {
      const auto solid = Pixels(even_ | odd_ << 8);
      for (int i = 0; i < count; i += kCount) store(pixels + i, solid);
    } else {
      const Blender blender = *this;  // a copy that no pixel can alias
      for (int i = 0; i < count; i += kCount) blender.blend(pixels + i, blender.strength_);
    }
  }

 private:
  Halves even_;  // red and blue
  Halves odd_;   // green and alpha
  Floats strength_;
};

constexpr int roundUp(int pixels) { return (pixels + kCount - 1) & -kCount; }

}  // namespace turtle::lanes
