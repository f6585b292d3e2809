// A Host gives the interface all that it needs from the browser or the desktop. Whatever arrives later (a picked or
// dropped file, a paste) the host hands to App.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/playback/job.hpp"
#include "core/source/result.hpp"

namespace turtle::ui {

struct Preferences {
  bool dark = false;
  bool reducedMotion = false;
  bool touch = false;  // the main pointer is a finger
  bool mac = false;
};

struct SaveOutcome {
  bool saved = false;
  std::string error;         // empty when saved or cancelled
  bool unconfirmed = false;  // a download was asked for where it may be blocked silently
};

// A piece of text in the device's fonts. It is as wide as the text's advance and as high as its line, or larger where
// the ink needs it.
struct TextImage {
  int width = 0;
  int height = 0;
  int baseline = 0;      // rows above it
  bool colored = false;  // it has colours of its own, as an emoji does; otherwise it is white, to be tinted
  std::string pixels;    // RGBA, not premultiplied, from the top row
};

class Clock {
 public:
  virtual ~Clock() = default;

  virtual double seconds() const = 0;  // never goes back
  // True for `length` seconds from now.
  HasTime slice(double length) const {
    return [this, deadline = seconds() + length] { return seconds() < deadline; };
  }
};

// What only the desktop program can do. It has the user's files, and is no site itself.
class Desktop {
 public:
  virtual ~Desktop() = default;

  // These two are for the program on screen.
  virtual void save() = 0;
  virtual void saveAs() = 0;
  // Opens a file, or shows why it cannot.
  virtual void openPath(const std::string& path) = 0;
  virtual std::vector<std::string> recentFiles() = 0;

  // Where the playground is hosted, for links. Empty if that is not known.
  virtual std::string siteAddress() const = 0;
  virtual std::optional<Failure> setSiteAddress(std::string_view typed) = 0;
};

class Host : public Clock {
 public:
  // Null in a browser.
  virtual Desktop* desktop() { return nullptr; }

  // Shows a file picker, then calls App::openFile().
  virtual void pickFile() = 0;
  // A download, or a save dialog. `done` is called once, now or later.
  virtual void saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                        std::function<void(const SaveOutcome&)> done) = 0;
  // Saves a SCORM package of the exercise in a link's fragment. That takes the site's files, which only a browser has.
  virtual bool makesPackages() const { return false; }
  virtual void savePackage(std::string_view /*fragment*/, std::string_view /*title*/) {}

  virtual void copyText(std::string_view text, std::function<void(bool copied)> done) = 0;
  // Reads the clipboard's text, then calls App::paste() or shows why it cannot. Call it in the frame of a click or a
  // key.
  virtual void pasteFromClipboard() {}
  // Starts to copy a picture. Call it in the frame of a click or a key, since a browser allows it only then. Give the
  // PNG file to the function that it returns, once, now or later; or give nothing, to cancel. Unless the copy is
  // cancelled, `done` is called once, after that. A failure's message is a full sentence.
  using CopyDone = std::function<void(const std::optional<Failure>&)>;
  using TakePicture = std::function<void(std::string_view png)>;
  virtual TakePicture copyPicture(CopyDone done) {
    return [done = std::move(done)](std::string_view png) {
      if (!png.empty()) done(Failure{"Pictures cannot be copied here."});
    };
  }

  // Draws one character, an emoji sequence, or a run that is shaped and ordered as its script needs. `size` is the
  // font's em in pixels. None if the device has no font for it. It is slow: keep the result.
  virtual std::optional<TextImage> drawText(std::string_view /*text*/, float /*size*/) { return std::nullopt; }

  virtual void openAddress(std::string_view address) = 0;  // in a new tab
  // The address of the playground's page, for links. Its folder holds the manual, under guide/.
  virtual std::string pageAddress() const = 0;

  // Storage that outlives the program and that other tabs or windows share. Keys are of [a-z0-9.-]. When another of
  // them writes, the host may call App::storageChanged().
  virtual std::optional<std::string> read(std::string_view key) = 0;
  virtual std::optional<Failure> write(std::string_view key, std::string_view value) = 0;
  virtual void erase(std::string_view key) = 0;
  virtual std::vector<std::string> keys() = 0;
  // Asks that the storage is not cleared to make room. If that means a question to the user, only when `mayPrompt`.
  virtual void keepStorage(bool /*mayPrompt*/) {}
  // Storage of one tab, which outlives a reload. It may forget anything. An empty value is the same as none.
  virtual std::string readTab(std::string_view /*key*/) { return {}; }
  virtual void writeTab(std::string_view /*key*/, std::string_view /*value*/) {}

  virtual Preferences preferences() const = 0;
  virtual double unixTime() const = 0;
};

}  // namespace turtle::ui
