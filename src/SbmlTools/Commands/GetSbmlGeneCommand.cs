using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlGene", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlGene))]
public sealed class GetSbmlGeneCommand : ElementCommand
{
    private protected override Action Prepare(CommandInput input) =>
        EmitFound(input, input.Document.Genes, "gene");
}
