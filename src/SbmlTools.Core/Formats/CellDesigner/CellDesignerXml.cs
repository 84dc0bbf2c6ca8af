using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>The namespace, the small elements that occur all through it, and what in it is passed over.</summary>
internal static class CellDesignerXml
{
    /// <summary>Elements and attributes that carry nothing. docs/celldesigner.md gives the reason for each.</summary>
    public static IReadOnlyCollection<string> Ignored => IgnoredNames;

    public static XNamespace Namespace { get; } = "http://www.sbml.org/2001/ns/celldesigner";

    private static readonly HashSet<string> IgnoredNames =
    [
        "innerPosition",
        "boxSize",
        "backupSize",
        "backupView",
        "listOfLineDirection",
        "lineDirection",
        "listOfCatalyzedReactions",
        "catalyzed",
        "selectedFunction",
        "connectScheme@connectPolicy",
        "editPoints@omittedShapeIndex",
        "modificationResidue@side",
        "heterodimerEntry@originalSpecies",
        "externalConnectionInBlockDiagram@predefined",
    ];

    public static bool Owns(string uri) => uri.Contains("celldesigner", StringComparison.OrdinalIgnoreCase);

    public static void ReportUnread(XmlCursor xml, string? attribute)
    {
        if (attribute is null && !IgnoredNames.Contains(xml.Name) && Owns(xml.Namespace))
        {
            xml.Log.AddOnce(
                DiagnosticCode.UnknownElement,
                $"CellDesigner's <{xml.Name}> is not known in this place and is not drawn.",
                xml.Position
            );
        }
        else if (
            attribute is not (null or "connectPolicy")
            && !IgnoredNames.Contains($"{xml.Name}@{attribute}")
        )
        {
            xml.Log.AddOnce(
                DiagnosticCode.UnknownAttribute,
                $"The attribute {attribute} of CellDesigner's <{xml.Name}> is not known and has no effect.",
                xml.Position
            );
        }
    }

    public static StoredPaint Paint(this XmlCursor xml) =>
        new(xml.Argb("color"), xml.Token("scheme") == "Gradation");

    public static StoredLine Line(this XmlCursor xml) =>
        new(
            xml.Argb("color") ?? Color.Black,
            Math.Abs(xml.Coordinate("width") ?? 1),
            xml.Token("type") == "Curve"
        );

    /// <summary>A word that should be a member of an enum. One that is not is reported, and what it names is drawn plainly.</summary>
    public static T? KnownWord<T>(this XmlCursor xml, string? word, string what)
        where T : struct, Enum
    {
        var value = Words.Parse<T>(word);
        if (value is null && word is not null)
        {
            xml.Log.AddOnce(
                DiagnosticCode.UnknownType,
                $"The {what} '{word}' is not known; it is drawn plainly.",
                xml.Position
            );
        }
        return value;
    }

    /// <summary>CellDesigner's own notes, which hold the cross-references of things that SBML does not know.</summary>
    public static void ReadNotes(this XmlCursor xml, SbmlElement owner)
    {
        owner.NotesAt = xml.Position;
        var listener = xml.OnUnread;
        xml.OnUnread = null;
        foreach (var name in xml.Descendants())
        {
            if (name == "RDF" && !owner.CrossReferencesAt.IsKnown)
                owner.CrossReferencesAt = xml.Position;
        }
        xml.OnUnread = listener;
    }
}
