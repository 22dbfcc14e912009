const fs = `
  float fogDistance = length(v_position);
  float fogAmount = 1. - exp2(-u_fogDensity * u_fogDensity * fogDistance * fogDistance * LOG2);
`;
var fogColor = [0.2, 0.4, 0.6, 1];
var settings = { fogDensity: 0.04 };
gl.clearColor(...fogColor);
