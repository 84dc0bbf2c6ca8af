using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Styles;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// The namespace, the small elements that occur all through it, and what in it is passed over.
/// </summary>
internal static class CellDesignerXml
{
    /// <summary>
    /// Elements and attributes that carry nothing. docs/celldesigner.md gives the reason for each.
    /// </summary>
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

    /// <summary>
    /// Reports an attribute that no reader asked for or, if that is null, the element itself.
    /// </summary>
    public static void ReportUnread(XmlCursor xml, string? attribute)
    {
        if (attribute is null)
            ReportUnreadElement(xml);
        else
            ReportUnreadAttribute(xml, attribute);
    }

    public static StoredPaint Paint(this XmlCursor xml) =>
        new(xml.Argb("color"), IsGraded: xml.Token("scheme") == CellDesignerWords.GradedPaint);

    public static StoredLine Line(this XmlCursor xml) =>
        new(
            xml.Argb("color") ?? Color.Black,
            Math.Abs(xml.Coordinate("width") ?? 1),
            IsCurved: xml.Token("type") == CellDesignerWords.CurvedLine
        );

    /// <summary>
    /// A word that should be a member of an enum. One that is not is reported, and what it names is drawn
    /// plainly.
    /// </summary>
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

    /// <summary>
    /// CellDesigner's own notes, which hold the cross-references of things that SBML does not know.
    /// </summary>
    public static void ReadNotes(this XmlCursor xml, SbmlElement owner)
    {
        owner.NotesAt = xml.Position;
        // Notes may hold any markup, so nothing in them is reported as unknown.
        var listener = xml.OnUnread;
        xml.OnUnread = null;
        foreach (var name in xml.Descendants())
        {
            if (name == "RDF" && !owner.CrossReferencesAt.IsKnown)
                owner.CrossReferencesAt = xml.Position;
        }
        xml.OnUnread = listener;
    }

    private static void ReportUnreadElement(XmlCursor xml)
    {
        if (IgnoredNames.Contains(xml.Name) || !Owns(xml.Namespace))
            return;
        xml.Log.AddOnce(
            DiagnosticCode.UnknownElement,
            $"CellDesigner's <{xml.Name}> is not known in this place and is not drawn.",
            xml.Position
        );
    }

    private static void ReportUnreadAttribute(XmlCursor xml, string attribute)
    {
        // Nearly every line has a connectPolicy, so that is passed over without making a string to look up.
        if (attribute == "connectPolicy" || IgnoredNames.Contains($"{xml.Name}@{attribute}"))
            return;
        xml.Log.AddOnce(
            DiagnosticCode.UnknownAttribute,
            $"The attribute {attribute} of CellDesigner's <{xml.Name}> is not known and has no effect.",
            xml.Position
        );
    }
}
