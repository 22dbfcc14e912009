using UnityEngine;

public class Mist : MonoBehaviour
{
    #region Set-up
    void Start()
    {
        RenderSettings.fog = true;
        RenderSettings.fogMode = FogMode.Exponential;
        RenderSettings.fogDensity = thickness;
        RenderSettings.fogColor = new Color32(186, 210, 235, 255);
        if (RenderSettings.fogDensity == 1f) Debug.Log("RenderSettings.fog = false;");
    }
    #endregion

    [SerializeField] private float thickness = .02f;
}
