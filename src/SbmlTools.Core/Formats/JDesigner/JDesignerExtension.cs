using SbmlTools.Diagnostics;
using SbmlTools.Markup;
using SbmlTools.Model;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Formats.JDesigner;

/// <summary>Reads JDesigner's annotations. Early builds of version 2 use the namespace of version 1, so the element's name decides.</summary>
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
            diagrams.Add(new Version2Reader(xml).Read());
        else
            (version1 ??= new(xml)).Read(owner);
        xml.IgnoresAttributeCase = false;
        return true;
    }

    public IReadOnlyList<SbmlLayout> Finish(Network model)
    {
        if (version1 is not null)
            diagrams.Add(version1.Finish(model));
        var ids = new IdPool();
        return
        [
            .. diagrams
                .Where(d =>
                    d.Nodes.Any(n => n.Corner is not null)
                    || d.Compartments.Concat(d.Objects).Any(b => b.Bounds.HasArea)
                )
                .Select(d => new JDesignerDrawing(d, model, ids.Take("jd_map"), log).Draw()),
        ];
    }
}
