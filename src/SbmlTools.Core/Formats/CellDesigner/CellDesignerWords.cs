namespace SbmlTools.Formats.CellDesigner;

/// <summary>The values in a file that both the readers and the writers have to spell.</summary>
internal static class CellDesignerWords
{
    /// <summary>Starts the class of a compartment that is a close-up. A compass point follows.</summary>
    public const string CloseUpPrefix = "SQUARE_CLOSEUP_";

    /// <summary>Starts the type of a modification that is a gate. AND, OR, NOT or UNKNOWN follows.</summary>
    public const string GatePrefix = "BOOLEAN_LOGIC_GATE_";

    /// <summary>The prefix of a unit of information that shows its label alone.</summary>
    public const string NoPrefix = "free input";

    /// <summary>What stands in place of an id that is not set.</summary>
    public const string NoId = "null";

    public const string Active = "active";
    public const string BriefView = "brief";
    public const string BorderlessView = "complexnoborder";
    public const string OpenInfo = "open";
    public const string GradedPaint = "Gradation";
    public const string CurvedLine = "Curve";
    public const string OvalFigure = "Oval";
    public const string InsideCompartment = "inside";
    public const string TranscriptionStartLeft = "transcriptionStartingSiteL";
    public const string TranscriptionStartRight = "transcriptionStartingSiteR";
}
