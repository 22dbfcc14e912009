#pragma once

#include <cstdint>

namespace foglab {

// What only the page's script can do. scripts/lib/bridge.js holds web/page/requests.js to this.
enum class Request : std::uint8_t {
  Changed,
  Layout,
  SceneFault,
  PanelFault,
  Limit,
  Line,
  Cursor,
  Type,
  PickImage,
  CopyCode,
  ShowCode,
  CopyLink,
  CopyEmbed,
  SavePng,
};

}  // namespace foglab
