namespace SbmlTools.Diagnostics;

/// <summary>Users filter on these names, so they never change. docs/diagnostics.md explains each.</summary>
internal enum DiagnosticCode
{
    EncodingGuessed,
    UndeclaredPrefix,
    MarkupRepaired,
    NameDecoded,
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
    LineClipped,
    EditPointCount,
    NotDrawn,

    UndefinedColor,
    UndefinedLineEnding,
    UnusedStyle,
    DanglingStyleId,
    OldTextAnchors,
    ImageNotRead,

    IllegalId,
    DuplicateModelId,
    UnknownSpecies,
    UnknownCompartment,
    StaleDiagram,
    ParticipantMismatch,
    DirectionReversed,
    ParticipantNotDrawn,

    UnusedSpecies,
    GlyphOverlap,
    OutsideCompartment,
    MissingCrossReference,
    MalformedCrossReference,
    ConflictingIdentifiers,

    UnmatchedKeys,
    IdChanged,
    ModelLoss,
    MeaningLoss,
    PictureLoss,
    LayoutLoss,
}
