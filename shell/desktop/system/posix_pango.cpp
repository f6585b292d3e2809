#include "shell/desktop/system/posix_pango.hpp"

#include <SDL.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <vector>

namespace turtle::desktop {
namespace {

constexpr int kPangoScale = 1024;  // Pango's units in a pixel
constexpr int kCairoArgb32 = 0;    // a pixel is a premultiplied 0xAARRGGBB
constexpr int kLargestImageSide = 4096;

struct PangoRectangle {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
};

// The functions of Pango, Cairo and GObject that are used here. All their objects are opaque.
class Pango {
  // It depends on the other libraries, so their functions are found through it.
  void* library_;
  bool complete_ = library_ != nullptr;

  template <class Function>
  Function* find(const char* name) {
    void* address = complete_ ? SDL_LoadFunction(library_, name) : nullptr;
    complete_ = address != nullptr;
    return reinterpret_cast<Function*>(address);
  }

 public:
  explicit Pango(const char* library) : library_(SDL_LoadObject(library)) {}
  bool loaded() const { return complete_; }

// NOLINTNEXTLINE(bugprone-macro-parentheses): `name` is declared here
#define TURTLE_LOADED(name, ...) std::add_pointer_t<__VA_ARGS__> name = find<__VA_ARGS__>(#name)
  TURTLE_LOADED(pango_cairo_font_map_get_default, void*());
  TURTLE_LOADED(pango_font_map_create_context, void*(void*));
  TURTLE_LOADED(pango_font_description_from_string, void*(const char*));
  TURTLE_LOADED(pango_font_description_set_absolute_size, void(void*, double));
  TURTLE_LOADED(pango_font_description_free, void(void*));
  TURTLE_LOADED(pango_layout_new, void*(void*));
  TURTLE_LOADED(pango_layout_set_font_description, void(void*, const void*));
  TURTLE_LOADED(pango_layout_set_text, void(void*, const char*, int));
  TURTLE_LOADED(pango_layout_get_unknown_glyphs_count, int(void*));
  TURTLE_LOADED(pango_layout_get_pixel_extents, void(void*, PangoRectangle*, PangoRectangle*));
  TURTLE_LOADED(pango_layout_get_baseline, int(void*));
  TURTLE_LOADED(pango_cairo_context_set_font_options, void(void*, const void*));
  TURTLE_LOADED(pango_cairo_show_layout, void(void*, void*));
  TURTLE_LOADED(cairo_font_options_create, void*());
  TURTLE_LOADED(cairo_font_options_set_antialias, void(void*, int));
  TURTLE_LOADED(cairo_font_options_destroy, void(void*));
  TURTLE_LOADED(cairo_image_surface_create_for_data, void*(void*, int, int, int, int));
  TURTLE_LOADED(cairo_surface_destroy, void(void*));
  TURTLE_LOADED(cairo_create, void*(void*));
  TURTLE_LOADED(cairo_destroy, void(void*));
  TURTLE_LOADED(cairo_set_source_rgb, void(void*, double, double, double));
  TURTLE_LOADED(cairo_move_to, void(void*, double, double));
  TURTLE_LOADED(g_object_unref, void(void*));
#undef TURTLE_LOADED
};

using Owned = std::unique_ptr<void, void (*)(void*)>;

Owned layOut(const Pango& pango, std::string_view text, float size) {
  constexpr int kGreyAntialiasing = 2;  // the desktop's subpixel kind would give white text coloured edges
  const Owned context(pango.pango_font_map_create_context(pango.pango_cairo_font_map_get_default()),
                      pango.g_object_unref);
  const Owned options(pango.cairo_font_options_create(), pango.cairo_font_options_destroy);
  pango.cairo_font_options_set_antialias(options.get(), kGreyAntialiasing);
  pango.pango_cairo_context_set_font_options(context.get(), options.get());

  const Owned font(pango.pango_font_description_from_string("sans-serif"), pango.pango_font_description_free);
  pango.pango_font_description_set_absolute_size(font.get(), size * kPangoScale);
  Owned layout(pango.pango_layout_new(context.get()), pango.g_object_unref);
  pango.pango_layout_set_font_description(layout.get(), font.get());
  pango.pango_layout_set_text(layout.get(), text.data(), static_cast<int>(text.size()));
  return layout;
}

// In white, of the layout's part `box`.
std::vector<uint32_t> paint(const Pango& pango, void* layout, const PangoRectangle& box) {
  std::vector<uint32_t> pixels(static_cast<size_t>(box.width) * static_cast<size_t>(box.height));
  const Owned surface(
      pango.cairo_image_surface_create_for_data(pixels.data(), kCairoArgb32, box.width, box.height, box.width * 4),
      pango.cairo_surface_destroy);
  const Owned cairo(pango.cairo_create(surface.get()), pango.cairo_destroy);
  pango.cairo_set_source_rgb(cairo.get(), 1, 1, 1);
  pango.cairo_move_to(cairo.get(), -box.x, -box.y);
  pango.pango_cairo_show_layout(cairo.get(), layout);
  return pixels;
}

}  // namespace

std::optional<ui::TextImage> drawWithPango(const char* library, std::string_view text, float size) {
  static const Pango pango(library);
  if (!pango.loaded() || text.empty()) return std::nullopt;
  const Owned layout = layOut(pango, text, size);
  if (pango.pango_layout_get_unknown_glyphs_count(layout.get()) > 0) return std::nullopt;

  PangoRectangle ink;
  PangoRectangle line;
  pango.pango_layout_get_pixel_extents(layout.get(), &ink, &line);
  PangoRectangle box{.x = std::min(ink.x, line.x), .y = std::min(ink.y, line.y)};
  box.width = std::max(ink.x + ink.width, line.x + line.width) - box.x;
  box.height = std::max(ink.y + ink.height, line.y + line.height) - box.y;
  if (std::min(box.width, box.height) <= 0 || std::max(box.width, box.height) > kLargestImageSide) return std::nullopt;

  ui::TextImage image{box.width, box.height, pango.pango_layout_get_baseline(layout.get()) / kPangoScale - box.y};
  for (const uint32_t pixel : paint(pango, layout.get(), box)) {
    const uint32_t alpha = pixel >> 24;
    for (const int shift : {16, 8, 0}) {
      const uint32_t channel = (pixel >> shift) & 0xFF;
      image.colored = image.colored || channel != alpha;
      image.pixels += static_cast<char>(channel >= alpha ? 0xFF : channel * 0xFF / alpha);
    }
    image.pixels += static_cast<char>(alpha);
  }
  return image;
}

}  // namespace turtle::desktop
