// A draft is a program with its language and options. Drafts keeps them all in the host's storage and, where that
// fails or is not allowed, in memory.
//
// Each key has one writer, so two tabs never overwrite each other: a draft that was found in storage is written under
// a new key, and then its old key is erased. A tab that finds its own key erased writes it again.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/languages/common/language.hpp"
#include "shell/ui/host.hpp"

namespace turtle::ui {

// Short, and different for different bytes.
std::string digestOf(std::string_view bytes);

// The file that a draft was last loaded from or saved to.
struct DraftFile {
  std::string path;         // absolute; empty in a browser
  std::string bytesDigest;  // of what was last seen there
  std::string textDigest;   // of the editor's text that the file holds; empty if none

  bool missing() const { return !path.empty() && bytesDigest.empty(); }
};

struct Draft {
  const Language* language = nullptr;
  std::string text;
  std::string name;  // a file's name
  Options options;
  bool raw = false;     // its file holds bytes, not the text form
  bool edited = false;  // it holds work that exists nowhere else
  double time = 0;
  std::string key;  // empty until it is kept
  DraftFile file;

  // Whether this text is the one that was loaded or saved.
  bool inFile() const;
};

// True if they are equal in language, text and options.
bool sameProgram(const Draft& a, const Draft& b);

std::string writeDraft(const Draft& draft);
std::optional<Draft> readDraft(std::string_view stored);

class Drafts {
 public:
  Drafts(Host& host, bool useStorage) : host_(host), useStorage_(useStorage) {}

  // Newest first.
  std::vector<Draft> list();
  // Sets the draft's time and key. It is kept in memory even when this fails.
  std::optional<Failure> put(Draft& draft);
  // The same, but its time, and so its place in the list, stays.
  std::optional<Failure> putKeepingTime(Draft& draft) { return put(draft, draft.time); }
  // What is stored under this key.
  std::optional<Draft> read(const std::string& key);
  // Whether this version of the draft is under its key, or is this tab's to write there.
  bool holds(const Draft& draft);
  void erase(const std::string& key);

  // Writes again those of this tab's drafts that are not in storage. False if some work still is not.
  bool rewriteMissing();

 private:
  struct Own {
    Draft draft;
    std::string replaces;  // the key to erase once it is stored
    bool stored = false;
  };

  std::optional<Failure> put(Draft& draft, double time);
  std::vector<Own>::iterator findOwn(const std::string& key);
  std::optional<Failure> store(Own& own);
  std::string freshKey();

  Host& host_;
  bool useStorage_;
  std::vector<Own> own_;
  uint32_t keysMade_ = 0;
};

}  // namespace turtle::ui
