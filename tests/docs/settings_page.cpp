// Prints docs/settings.md from the settings table. scripts/docs saves it, and a test compares it.

#include <iostream>

#include "settings/fields.h"
#include "settings/looks.h"
#include "settings/values.h"

namespace foglab {
namespace {

void printKeys(Section section, const char* title) {
  std::cout << "\n## " << title << "\n\n| Key | Label | Takes | Default | Meaning |\n"
            << "|---|---|---|---|---|\n";
  for (const Setting& row : settingsTable()) {
    if (row.section != section) continue;
    const std::string initial = row.derived ? "never written" : '`' + writeValue(row, {}) + '`';
    std::cout << "| `" << row.key << "` | " << row.label << " | " << describeValues(row) << " | "
              << initial << " | " << row.help << " |\n";
  }
}

void printChoices(const Setting& row) {
  for (std::size_t i = 0; i < row.choices.size(); ++i) {
    const Choice& choice = row.choices.at(i);
    const std::string key = i == 0 ? '`' + std::string(row.key) + "` " : "";
    std::cout << "| " << key << "| `" << choice.name << "` | " << choice.label << " | "
              << choice.help << " |\n";
  }
}

void printPage() {
  std::cout << "# Settings\n\nPut these keys in a [link](links.md), as in `#scene=ring&far=6`, or "
               "pass them to `foglab.set`.\n`scripts/docs` writes "
               "this page from `src/settings/table.cpp`.\n";
  for (std::size_t i = 0; i < kSectionTitles.size(); ++i) {
    printKeys(static_cast<Section>(i), kSectionTitles[i]);
  }
  std::cout << "\n## Named values\n\n| Key | Value | Label | Meaning |\n|---|---|---|---|\n";
  for (const Setting& row : settingsTable()) {
    // Those that can be left unset repeat another key's values, or are lessons.
    if (row.kind == Kind::Choice && row.unset == nullptr) printChoices(row);
  }
  printChoices({.key = "look", .choices = kChoicesOf<looks>});
}

}  // namespace
}  // namespace foglab

int main() { foglab::printPage(); }
