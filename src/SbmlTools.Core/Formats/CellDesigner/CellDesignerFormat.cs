using System.Xml.Linq;
using SbmlTools.Diagnostics;
using SbmlTools.Documents;
using SbmlTools.Markup;

namespace SbmlTools.Formats.CellDesigner;

internal sealed class CellDesignerFormat : SbmlDiagramFormat
{
    public override DiagramTraits Traits { get; } =
        new(DiagramFormat.CellDesigner)
        {
            Markup = "every CellDesigner annotation, so CellDesigner will no longer show the map",
            DrawsEveryParticipant = true,
            IsCurrent = layout => layout.Details is CellDesignerMap { Version: "4.0" },
        };

    public override int HighestLevel => 2;

    public override ISbmlExtension NewReader(DiagnosticLog log) => new CellDesignerExtension(log);

    public override bool Owns(XElement element) => CellDesignerXml.Owns(element.Name.NamespaceName);

    public override void Write(SbmlFile file, Conversion conversion) =>
        CellDesignerWriter.Write(file, conversion);
}
