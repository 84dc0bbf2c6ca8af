using SbmlTools.Styles;

namespace SbmlTools.Formats.JDesigner;

/// <summary>The words of version 1 for the shape of a node.</summary>
internal static class BorderTypes
{
    public const string Round = "ntRound";
    public const string Square = "ntSquare";
    public const string Circle = "ntCircle";
    public const string None = "ntNone";

    /// <summary>Whether a shape is in these words. Those of version 2 start with "su".</summary>
    public static bool IsBorderType(string? word) => word is ['n', ..];

    public static BodyShape ShapeOf(string? word) =>
        word switch
        {
            Square => BodyShape.Square,
            Circle => BodyShape.Ellipse,
            None => BodyShape.None,
            _ => BodyShape.Round,
        };

    public static string Nearest(RenderShape? body) =>
        body switch
        {
            null => None,
            RenderEllipse => Circle,
            RenderRectangle { RadiusX: null, RadiusY: null } => Square,
            _ => Round,
        };
}
