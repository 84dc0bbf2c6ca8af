using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlCompartment", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlCompartment))]
public sealed class GetSbmlCompartmentCommand : ElementCommand
{
    private protected override Action Prepare(CommandInput input) =>
        Emit(Chosen(input.Document.Compartments));
}
