// A Host gives the interface all that it needs from the browser or the desktop. Whatever arrives later (a picked or
// dropped file, a paste) the host hands to App.
#pragma once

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

class Clock {
 public:
  virtual ~Clock() = default;

  virtual double seconds() const = 0;  // never goes back
  // True for `length` seconds from now.
  HasTime slice(double length) const {
    return [this, deadline = seconds() + length] { return seconds() < deadline; };
  }
};

class Host : public Clock {
 public:
  // Shows a file picker, then calls App::openFile().
  virtual void pickFile() = 0;
  // A download, or a save dialog. `done` is called once, now or later.
  virtual void saveFile(std::string_view suggestedName, std::string_view mediaType, std::string bytes,
                        std::function<void(const SaveOutcome&)> done) = 0;
  // Saves a SCORM package of the exercise in a link's fragment. That takes the site's files, which only a browser has.
  virtual bool makesPackages() const { return false; }
  virtual void savePackage(std::string_view /*fragment*/, std::string_view /*title*/) {}

  virtual void copyText(std::string_view text, std::function<void(bool copied)> done) = 0;
  virtual void openAddress(std::string_view address) = 0;  // in a new tab
  // The address of the playground's page, for links. Its folder holds the manual, under guide/.
  virtual std::string pageAddress() const = 0;

  // Storage that outlives the program and that other tabs or windows share. Keys are of [a-z0-9.-]. When another of
  // them writes, the host may call App::storageChanged().
  virtual std::optional<std::string> read(std::string_view key) = 0;
  virtual std::optional<Failure> write(std::string_view key, std::string_view value) = 0;
  virtual void erase(std::string_view key) = 0;
  virtual std::vector<std::string> keys() = 0;

  virtual Preferences preferences() const = 0;
  virtual double unixTime() const = 0;
};

}  // namespace turtle::ui
