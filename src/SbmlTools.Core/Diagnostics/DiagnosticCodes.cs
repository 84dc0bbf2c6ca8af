namespace SbmlTools.Diagnostics;

internal static class DiagnosticCodes
{
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;
    private const DiagnosticSeverity Information = DiagnosticSeverity.Information;

    public static bool IsLoss(this DiagnosticCode code) =>
        code
            is DiagnosticCode.ModelLoss
                or DiagnosticCode.MeaningLoss
                or DiagnosticCode.PictureLoss
                or DiagnosticCode.LayoutLoss;

    /// <summary>How serious a finding is, and how to mend it.</summary>
    public static (DiagnosticSeverity Severity, string Advice) Describe(this DiagnosticCode code) =>
        code switch
        {
            DiagnosticCode.EncodingGuessed => (Warning, "Save the file as UTF-8."),
            DiagnosticCode.UndeclaredPrefix => (
                Warning,
                "Declare it with an xmlns attribute on the root element."
            ),
            DiagnosticCode.MarkupRepaired => (
                Warning,
                "Other programs refuse the file. Write the character itself, or &quot;, &amp; or &lt;."
            ),
            DiagnosticCode.NameDecoded => (Information, "Write the name as it is to be read."),
            DiagnosticCode.InvalidValue => (Warning, "Correct the value."),
            DiagnosticCode.DecimalComma => (Warning, "Write numbers with a decimal point."),
            DiagnosticCode.NoModel => (Information, "Add a <model>."),
            DiagnosticCode.MissingId => (Information, "Give it an id."),
            DiagnosticCode.DuplicateId or DiagnosticCode.DuplicateModelId => (Error, "Rename one of them."),
            DiagnosticCode.DanglingReference
            or DiagnosticCode.UnknownSpecies
            or DiagnosticCode.UnknownCompartment => (
                Error,
                "Correct the reference, or add what it should name."
            ),
            DiagnosticCode.CyclicReference => (Error, "Remove one reference from the cycle."),
            DiagnosticCode.HierarchyConflict => (Error, "Make the two pointers agree."),
            DiagnosticCode.ReferenceReinterpreted
            or DiagnosticCode.MisplacedElement
            or DiagnosticCode.OldTextAnchors => (
                Information,
                "Converting to SbmlLayout writes the standard form."
            ),
            DiagnosticCode.MisnamedElement => (Warning, "Rename the element."),
            DiagnosticCode.UnknownElement or DiagnosticCode.UnknownAttribute or DiagnosticCode.UnknownType =>
                (Warning, "Check its spelling and its place."),
            DiagnosticCode.MissingGeometry => (Warning, "Give it a full position and size."),
            DiagnosticCode.GeometryRepaired => (Warning, "Correct its coordinates."),
            DiagnosticCode.LineClipped => (Information, "End each line on the outline of its node."),
            DiagnosticCode.EditPointCount => (Error, "Redraw the reaction, or correct its points."),
            DiagnosticCode.NotDrawn => (Information, "Draw it, or let New-SbmlLayout add it."),
            DiagnosticCode.UndefinedColor or DiagnosticCode.UndefinedLineEnding => (
                Warning,
                "Define it, or correct the name."
            ),
            DiagnosticCode.UnusedStyle => (Information, "Say what it is for, or remove it."),
            DiagnosticCode.DanglingStyleId => (Warning, "Correct the id, or take it off the list."),
            DiagnosticCode.ImageNotRead => (Warning, "Put a PNG or JPEG in the document's folder."),
            DiagnosticCode.IllegalId => (
                Error,
                "Use letters, digits and underscores, and do not start with a digit."
            ),
            DiagnosticCode.StaleDiagram => (
                Error,
                "It seems to be left from an older model. Remove it, or draw it anew with New-SbmlLayout -Replace."
            ),
            DiagnosticCode.ParticipantMismatch => (Error, "Correct the line or the reaction."),
            DiagnosticCode.DirectionReversed => (Warning, "Swap the roles, or the sides of the reaction."),
            DiagnosticCode.ParticipantNotDrawn => (
                Warning,
                "Draw the line, or take the species out of the reaction."
            ),
            DiagnosticCode.UnusedSpecies => (Information, "Connect it or remove it."),
            DiagnosticCode.GlyphOverlap => (Information, "Move one of them."),
            DiagnosticCode.OutsideCompartment => (Information, "Move it, or correct its compartment."),
            DiagnosticCode.MissingCrossReference => (
                Information,
                "Add one, such as a UniProt or ChEBI identifier."
            ),
            DiagnosticCode.MalformedCrossReference => (
                Information,
                "Write it as https://identifiers.org/database/identifier, in that database's form."
            ),
            DiagnosticCode.ConflictingIdentifiers => (
                Information,
                "Correct one identifier, or tell the names apart."
            ),
            DiagnosticCode.PackageNotChecked => (Information, "Check it with a program that knows it."),
            DiagnosticCode.MassImbalance => (Information, "Correct a formula or a stoichiometry."),
            DiagnosticCode.ChargeImbalance => (Information, "Correct a charge, or add the missing protons."),
            DiagnosticCode.UnreadableGeneRule => (
                Warning,
                "Join the genes with and, or and matching brackets."
            ),
            DiagnosticCode.DeadEndMetabolite => (
                Information,
                "Add the missing reaction, or correct a bound."
            ),
            DiagnosticCode.UnmatchedKeys => (
                Warning,
                "Check that the key column holds ids, names or identifiers that the map has."
            ),
            DiagnosticCode.IdChanged => (Information, "Give glyphs legal, distinct ids if theirs must stay."),
            _ => (Warning, "Keep the source file, or choose a format that holds more."),
        };
}
