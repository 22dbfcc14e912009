#pragma once

// What the page's script is told, as JSON.

#include <string>

#include "app/app.h"

namespace foglab {

// The settings table with the current values: all that web/page/form.js shows.
std::string formReport(const Settings& settings);

// The lesson, the code and the paste box with their places: all that web/page/overlays.js shows.
std::string overlaysReport(const App& app);

// The value that is to be typed, and its place.
std::string typingReport(const Ui& ui, const Settings& settings);

// Why imported fog may look wrong.
std::string faultsReport(const Place& place);

std::string controlsReport(const Ui& ui);
std::string probeReport(const Probe& probe);
std::string exportReport(const Export& result);

}  // namespace foglab
