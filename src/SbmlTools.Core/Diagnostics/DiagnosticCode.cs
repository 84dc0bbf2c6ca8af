namespace SbmlTools;

/// <summary>Users filter on these names, so they never change. docs/diagnostics.md explains each.</summary>
internal enum DiagnosticCode
{
    EncodingGuessed,
    UndeclaredPrefix,
    InvalidValue,
    DecimalComma,
    NoModel,

    MissingId,
    DuplicateId,
    DanglingReference,
    CyclicReference,
    HierarchyConflict,
    ReferenceReinterpreted,
    MisplacedElement,
    MisnamedElement,
    UnknownElement,
    UnknownAttribute,
    UnknownType,

    MissingGeometry,
    GeometryRepaired,
    EditPointCount,
    NotDrawn,

    UndefinedColor,
    UndefinedLineEnding,
    UnusedStyle,
    OldTextAnchors,
    ImageNotRead,

    IdChanged,
    ModelLoss,
    MeaningLoss,
    PictureLoss,
    LayoutLoss,
}

internal static class DiagnosticCodes
{
    public static DiagnosticSeverity Severity(this DiagnosticCode code) => code switch
    {
        DiagnosticCode.DanglingReference or DiagnosticCode.CyclicReference or DiagnosticCode.HierarchyConflict => DiagnosticSeverity.Error,
        DiagnosticCode.NoModel or DiagnosticCode.MissingId or DiagnosticCode.ReferenceReinterpreted or DiagnosticCode.MisplacedElement
            or DiagnosticCode.NotDrawn or DiagnosticCode.UnusedStyle or DiagnosticCode.OldTextAnchors
            or DiagnosticCode.IdChanged => DiagnosticSeverity.Information,
        _ => DiagnosticSeverity.Warning,
    };

    public static bool IsLoss(this DiagnosticCode code) => code >= DiagnosticCode.ModelLoss;
}
