using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;

namespace SbmlTools.Formats.JDesigner;

internal sealed class JDesignerFormat : SbmlDiagramFormat
{
    public override DiagramTraits Traits { get; } =
        new(DiagramFormat.JDesigner)
        {
            Markup = "every JDesigner annotation, so JDesigner will no longer show the diagram",
            DrawsEveryParticipant = true,
            SizesNodesByLabel = true,
            IsCurrent = layout => layout.Details is JDesignerDiagram { Version: 1 },
        };

    public override int LowestLevel => 1;

    public override ISbmlExtension NewReader(DiagnosticLog log) => new JDesignerExtension(log);

    public override bool Owns(XElement element) => JDesignerXml.Owns(element.Name.NamespaceName);

    public override void Write(SbmlFile file, Conversion conversion) =>
        JDesignerWriter.Write(file, conversion);
}
