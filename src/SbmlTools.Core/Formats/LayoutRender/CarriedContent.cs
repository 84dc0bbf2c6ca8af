using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Xml;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>
/// The metaid, notes and foreign annotations that the source had on a layout or its glyphs.
/// </summary>
internal sealed class CarriedContent(SbmlFile file, SbmlLayout layout)
{
    private readonly XName annotationName = LayoutListWriter.AnnotationName(file);

    /// <param name="position">Where the source had the layout or glyph.</param>
    /// <param name="ownAnnotation">What to put first in its annotation.</param>
    public object?[] At(SourcePosition position, XElement? ownAnnotation = null)
    {
        var source = layout.TypedFormat == DiagramFormat.SbmlLayout ? file.At(position) : null;
        var annotations = source.Child("annotation")?.Elements() ?? [];
        var foreign = annotations.Where(element => !RenderReader.IsList(element.Name.LocalName));
        var notes = source.Child("notes");
        return
        [
            source?.Attribute("metaid"),
            notes is null ? null : new XElement(annotationName.Namespace + "notes", notes.Nodes()),
            XmlEditing.ListOf(annotationName, [ownAnnotation, .. foreign]),
        ];
    }
}
