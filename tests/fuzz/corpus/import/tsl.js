const tint = uniform(color(0x336699));
scene.fogNode = fog(tint, rangeFogFactor(float(4), 70));
