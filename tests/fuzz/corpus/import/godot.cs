using Godot;

public partial class Mist : WorldEnvironment
{
    public override void _Ready()
    {
        Environment.FogEnabled = true;
        Environment.FogMode = Godot.Environment.FogModeEnum.Depth;
        Environment.FogDepthEnd = 80f;
        Environment.TonemapMode = Godot.Environment.ToneMapper.Agx;
    }
}
