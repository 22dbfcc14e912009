const app = new pc.Application(canvas);
app.scene.fog.type = pc.FOG_EXP2;
app.scene.fog.density = 1.5e-2;
app.scene.fog.color.set(0.2, 0.4, 0.6);
