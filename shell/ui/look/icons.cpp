#include "shell/ui/look/icons.hpp"

#include <initializer_list>
#include <numbers>

#include "shell/ui/look/theme.hpp"

namespace turtle::ui {
namespace {

// Draws on a grid of 24 units a side.
class IconPen {
 public:
  IconPen(ImDrawList& list, ImVec2 centre, float size, ImU32 color)
      : list_(list), unit_(size / 24), origin_(centre - ImVec2(size, size) / 2), color_(color) {}

  void line(std::initializer_list<ImVec2> points) { addPath(points).PathStroke(color_, 0, thickness()); }
  void outline(std::initializer_list<ImVec2> points) {
    addPath(points).PathStroke(color_, ImDrawFlags_Closed, thickness());
  }
  void fill(std::initializer_list<ImVec2> clockwise) { addPath(clockwise).PathFillConvex(color_); }
  void bar(ImVec2 min, ImVec2 max) { list_.AddRectFilled(at(min), at(max), color_, 1.2F * unit_); }
  void dot(ImVec2 centre, float radius) { list_.AddCircleFilled(at(centre), radius * unit_, color_, 16); }
  void ring(ImVec2 centre, float radius) { list_.AddCircle(at(centre), radius * unit_, color_, 24, thickness()); }
  void arc(ImVec2 centre, float radius, float fromDegrees, float toDegrees) {
    constexpr float kRadians = std::numbers::pi_v<float> / 180;
    list_.PathArcTo(at(centre), radius * unit_, fromDegrees * kRadians, toDegrees * kRadians, 20);
    list_.PathStroke(color_, 0, thickness());
  }

 private:
  ImVec2 at(ImVec2 point) const { return origin_ + point * unit_; }
  float thickness() const { return 2 * unit_; }
  ImDrawList& addPath(std::initializer_list<ImVec2> points) {
    for (const ImVec2 point : points) list_.PathLineTo(at(point));
    return list_;
  }

  ImDrawList& list_;
  float unit_;
  ImVec2 origin_;
  ImU32 color_;
};

}  // namespace

void drawIcon(ImDrawList& list, Icon icon, ImVec2 centre, float size, ImU32 color) {
  sharpenCurves(list);
  IconPen pen(list, centre, size, color);
  switch (icon) {
    case Icon::Play:
      return pen.fill({{7, 4}, {20, 12}, {7, 20}});
    case Icon::Pause:
      pen.bar({6, 5}, {10, 19});
      return pen.bar({14, 5}, {18, 19});
    case Icon::StepForward:
      pen.bar({5, 5}, {8, 19});
      return pen.fill({{10.5F, 5}, {20, 12}, {10.5F, 19}});
    case Icon::StepBack:
      pen.bar({16, 5}, {19, 19});
      return pen.fill({{13.5F, 5}, {13.5F, 19}, {4, 12}});
    case Icon::ToStart:
      pen.bar({2, 6}, {4.5F, 18});
      pen.fill({{13, 6}, {13, 18}, {4.5F, 12}});
      return pen.fill({{21.5F, 6}, {21.5F, 18}, {13, 12}});
    case Icon::ToEnd:
      pen.bar({19.5F, 6}, {22, 18});
      pen.fill({{11, 6}, {19.5F, 12}, {11, 18}});
      return pen.fill({{2.5F, 6}, {11, 12}, {2.5F, 18}});
    case Icon::Continue:
      pen.outline({{3, 6}, {13, 12}, {3, 18}});
      return pen.dot({19.5F, 12}, 3.2F);
    case Icon::Reverse:
      pen.outline({{21, 6}, {21, 18}, {11, 12}});
      return pen.dot({4.5F, 12}, 3.2F);
    case Icon::StepOver:
      pen.arc({12, 14}, 8.5F, 190, 340);
      pen.line({{20.5F, 5}, {20.5F, 11.5F}, {14.5F, 11.5F}});
      return pen.dot({12, 18}, 2.6F);
    case Icon::StepOut:
      pen.line({{12, 14}, {12, 4}});
      pen.line({{7, 8.5F}, {12, 3.5F}, {17, 8.5F}});
      return pen.dot({12, 19}, 2.6F);
    case Icon::ToCursor:
      pen.line({{2, 12}, {13, 12}});
      pen.line({{9, 7.5F}, {13.5F, 12}, {9, 16.5F}});
      pen.line({{19, 5}, {19, 19}});
      pen.line({{16, 5}, {22, 5}});
      return pen.line({{16, 19}, {22, 19}});
    case Icon::Breakpoint:
      return pen.dot({12, 12}, 6);
    case Icon::Open:
      return pen.outline({{3, 5}, {9.5F, 5}, {12, 8}, {21, 8}, {21, 19}, {3, 19}});
    case Icon::Save:
      pen.outline({{4, 4}, {16, 4}, {20, 8}, {20, 20}, {4, 20}});
      pen.line({{8, 20}, {8, 14}, {16, 14}, {16, 20}});
      return pen.line({{8, 4}, {8, 9}, {14, 9}});
    case Icon::Download:
      pen.line({{12, 3}, {12, 15}});
      pen.line({{7, 10}, {12, 15}, {17, 10}});
      return pen.line({{4, 15}, {4, 20}, {20, 20}, {20, 15}});
    case Icon::Share:
      pen.ring({6, 12}, 3);
      pen.ring({18, 5.5F}, 3);
      pen.ring({18, 18.5F}, 3);
      pen.line({{8.5F, 10.6F}, {15.5F, 6.9F}});
      return pen.line({{8.5F, 13.4F}, {15.5F, 17.1F}});
    case Icon::Gallery:
      for (const float x : {4.0F, 14.0F}) {
        for (const float y : {4.0F, 14.0F}) pen.outline({{x, y}, {x + 6, y}, {x + 6, y + 6}, {x, y + 6}});
      }
      return;
    case Icon::External:
      pen.line({{10, 6}, {4, 6}, {4, 20}, {18, 20}, {18, 14}});
      pen.line({{14, 3.5F}, {20.5F, 3.5F}, {20.5F, 10}});
      return pen.line({{20, 4}, {11, 13}});
    case Icon::History:
      pen.ring({12, 12}, 9);
      return pen.line({{12, 6.5F}, {12, 12}, {16, 14.5F}});
    case Icon::Convert:
      pen.line({{4, 8}, {19, 8}});
      pen.line({{15.5F, 4}, {19.5F, 8}, {15.5F, 12}});
      pen.line({{20, 16}, {5, 16}});
      return pen.line({{8.5F, 12}, {4.5F, 16}, {8.5F, 20}});
    case Icon::Stack:
      for (const float y : {4.0F, 10.0F, 16.0F}) pen.bar({5, y}, {19, y + 4});
      return;
    case Icon::Copy:
      pen.outline({{9, 9}, {20, 9}, {20, 20}, {9, 20}});
      return pen.line({{6, 15}, {4, 15}, {4, 4}, {15, 4}, {15, 6}});
    case Icon::Reset:
      pen.arc({12, 12}, 8, -150, 160);
      return pen.line({{4, 3}, {4, 9}, {10, 9}});
    case Icon::Undo:
      pen.line({{9, 4}, {4, 9}, {9, 14}});
      pen.line({{4, 9}, {14, 9}});
      return pen.arc({14, 14.5F}, 5.5F, -90, 100);
    case Icon::Redo:
      pen.line({{15, 4}, {20, 9}, {15, 14}});
      pen.line({{20, 9}, {10, 9}});
      return pen.arc({10, 14.5F}, 5.5F, 80, 270);
    case Icon::ZoomIn:
      pen.line({{12, 5}, {12, 19}});
      [[fallthrough]];
    case Icon::ZoomOut:
      return pen.line({{5, 12}, {19, 12}});
    case Icon::Fit:
      pen.line({{4, 9}, {4, 4}, {9, 4}});
      pen.line({{15, 4}, {20, 4}, {20, 9}});
      pen.line({{20, 15}, {20, 20}, {15, 20}});
      return pen.line({{9, 20}, {4, 20}, {4, 15}});
    case Icon::Locate:
      pen.ring({12, 12}, 7);
      pen.line({{12, 1.5F}, {12, 5}});
      pen.line({{12, 19}, {12, 22.5F}});
      pen.line({{1.5F, 12}, {5, 12}});
      pen.line({{19, 12}, {22.5F, 12}});
      return pen.dot({12, 12}, 2.5F);
    case Icon::Search:
      pen.ring({10.5F, 10.5F}, 7);
      return pen.line({{15.5F, 15.5F}, {21, 21}});
    case Icon::Sun:
      pen.ring({12, 12}, 4.5F);
      for (int ray = 0; ray < 8; ++ray) pen.arc({12, 12}, 9, 45.0F * ray - 8, 45.0F * ray + 8);
      return;
    case Icon::Moon:
      pen.arc({12, 12}, 8.5F, 0, 270);
      return pen.arc({16.5F, 7.5F}, 6, 45, 225);
    case Icon::Options:
      pen.line({{3, 7.5F}, {21, 7.5F}});
      pen.line({{3, 16.5F}, {21, 16.5F}});
      pen.dot({8.5F, 7.5F}, 3.3F);
      return pen.dot({15.5F, 16.5F}, 3.3F);
    case Icon::More:
      for (const float x : {5.0F, 12.0F, 19.0F}) pen.dot({x, 12}, 2);
      return;
    case Icon::Help:
      pen.ring({12, 12}, 9.5F);
      pen.arc({12, 9.7F}, 2.8F, 180, 450);
      pen.line({{12, 12}, {12, 14}});
      return pen.dot({12, 16.8F}, 1.3F);
    case Icon::Book:
      pen.outline({{3, 5}, {9, 5}, {12, 7}, {15, 5}, {21, 5}, {21, 18}, {15, 18}, {12, 20}, {9, 18}, {3, 18}});
      return pen.line({{12, 7}, {12, 20}});
    case Icon::Keyboard:
      pen.outline({{2, 6}, {22, 6}, {22, 19}, {2, 19}});
      for (const float x : {7.0F, 12.0F, 17.0F}) pen.dot({x, 10.5F}, 1.3F);
      return pen.line({{7, 15}, {17, 15}});
    case Icon::Rename:
      pen.outline({{4, 20}, {5, 15}, {16, 4}, {20, 8}, {9, 19}});
      return pen.line({{13, 7}, {17, 11}});
    case Icon::Watch:
      pen.arc({12, 18}, 12, 213, 327);
      pen.arc({12, 6}, 12, 33, 147);
      return pen.dot({12, 12}, 3);
    case Icon::Close:
      pen.line({{6, 6}, {18, 18}});
      return pen.line({{18, 6}, {6, 18}});
    case Icon::Up:
      return pen.line({{6, 15}, {12, 9}, {18, 15}});
    case Icon::Down:
      return pen.line({{6, 9}, {12, 15}, {18, 9}});
    case Icon::Check:
      return pen.line({{4.5F, 12.5F}, {9.5F, 17.5F}, {19.5F, 6.5F}});
    case Icon::Warning:
      pen.outline({{12, 3.5F}, {21.5F, 20}, {2.5F, 20}});
      pen.line({{12, 9.5F}, {12, 14.3F}});
      return pen.dot({12, 16.8F}, 1.2F);
    case Icon::Error:
      pen.ring({12, 12}, 9.5F);
      pen.line({{12, 7}, {12, 13.3F}});
      return pen.dot({12, 16.4F}, 1.3F);
    case Icon::None:
      return;
  }
}

}  // namespace turtle::ui
