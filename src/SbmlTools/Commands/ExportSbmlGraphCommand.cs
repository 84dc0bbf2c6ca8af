using System.Management.Automation;
using System.Text;
using SbmlTools.Files;
using SbmlTools.Text;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Export, "SbmlGraph", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSbmlGraphCommand : ExportCommand
{
    private static readonly FileKind Sif = new("SIF", ".sif");
    private static readonly FileKind GraphML = new("GraphML", ".graphml", ".xml");

    [Parameter]
    public GraphFormat? Format { get; set; }

    private protected override bool IsHeavy => true;

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Flatten;

    private FileKind Kind => Format == GraphFormat.Sif ? Sif : GraphML;

    private protected override void CheckParameters()
    {
        base.CheckParameters();
        var extension = System.IO.Path.GetExtension(DestinationFile ?? "");
        var named = Words.Parse<GraphFormat>(extension);
        if (Format is null && named is null && extension.Length > 0)
        {
            throw new SbmlException(
                SbmlError.InvalidInput,
                DestinationFile,
                $"The extension {extension} names no graph format. Use .sif or .graphml, or give -Format."
            );
        }
        Format ??= named ?? GraphFormat.GraphML;
    }

    private protected override Action Prepare(CommandInput input)
    {
        var bytes = Encoding.UTF8.GetBytes(input.Document.ToGraph(Format!.Value, Cancellation));
        var origin = input.Document.Origin;
        var stem = OutputNames.StemOf(input.Document);
        return () =>
        {
            var path = Claim(origin, stem, Kind.Extensions[0]);
            WriteBesideModels(path, Kind, "graph", file => AtomicFile.Write(file, bytes));
        };
    }
}
