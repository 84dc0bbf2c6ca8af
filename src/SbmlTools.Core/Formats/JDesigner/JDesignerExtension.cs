using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>
/// Reads JDesigner's annotations. Early builds of version 2 use the namespace of version 1,
/// so the element's name decides which version it is.
/// </summary>
internal sealed class JDesignerExtension(DiagnosticLog log) : ISbmlExtension
{
    private readonly List<StoredDiagram> diagrams = [];
    private Version1Reader? version1;

    public bool TryRead(XmlCursor xml, Network model, object owner)
    {
        if (!JDesignerXml.Owns(xml.Namespace))
            return false;
        xml.IgnoresAttributeCase = true;
        if (xml.Name == "JDesignerLayout")
        {
            diagrams.Add(new Version2Reader(xml).Read());
        }
        else
        {
            version1 ??= new Version1Reader(xml);
            version1.Read(owner);
        }
        xml.IgnoresAttributeCase = false;
        return true;
    }

    public IReadOnlyList<SbmlLayout> Finish(Network model)
    {
        if (version1 is not null)
            diagrams.Add(version1.Finish(model));
        var ids = new IdPool();
        var layouts = new List<SbmlLayout>();
        foreach (var diagram in diagrams)
        {
            if (diagram.HasAnythingToDraw)
                layouts.Add(new JDesignerDrawing(diagram, model, ids.Take("jd_map"), log).Draw());
        }
        return layouts;
    }
}
