#pragma once

// What the page's script is told, as JSON.

#include <string>

#include "ui/ui.h"

namespace foglab {

// The settings table with the current values, and the lesson: all that web/page/form.js shows.
std::string formReport(const Settings& settings);

std::string controlsReport(const Ui& ui);
std::string probeReport(const Probe& probe);
std::string exportReport(const Export& result);

}  // namespace foglab
