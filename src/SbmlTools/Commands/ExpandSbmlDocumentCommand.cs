using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsData.Expand, "SbmlDocument", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class ExpandSbmlDocumentCommand : ReadingCommand
{
    private protected override bool IsHeavy => true;

    private protected override Action Prepare(CommandInput input)
    {
        var flat = input.Document.Expand(Cancellation);
        var emit = Emit(input, flat);
        if (!input.Document.Network.HasSubmodels || flat.CountUndrawnSpecies() == 0)
            return emit;
        return () =>
        {
            Warn(
                flat.Origin,
                "No one diagram shows all of the flat model. New-SbmlLayout adds what is missing."
            );
            emit();
        };
    }
}
