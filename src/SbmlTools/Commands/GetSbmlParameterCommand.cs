using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlParameter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlParameter))]
public sealed class GetSbmlParameterCommand : ElementCommand
{
    private protected override Action Prepare(CommandInput input) =>
        EmitFound(input, AllOf(input.Document), "parameter");

    internal static List<SbmlParameter> AllOf(SbmlDocument document) =>
        [.. document.Parameters, .. document.Reactions.SelectMany(reaction => reaction.LocalParameters)];
}
