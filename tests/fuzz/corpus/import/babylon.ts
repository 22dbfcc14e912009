export class Level {
  constructor(private scene: Scene) {
    scene.clearColor = new Color4(0.8, 0.6, 0.4, 1);
    scene.fogMode = 3; // linear
    scene.fogStart = this.fogStart;
    scene.fogEnd = REACH;
    scene.fogColor = scene.clearColor;
  }

  private fogStart: number = 20;
}

const REACH = 1_200 as const;
