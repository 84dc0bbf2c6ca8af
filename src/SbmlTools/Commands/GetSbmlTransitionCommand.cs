using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlTransition", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlTransition))]
public sealed class GetSbmlTransitionCommand : ElementCommand
{
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Species { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var search = new ElementSearch();
        var transitions = Found(input.Document.Transitions, "transition", search);
        if (Species is not null)
        {
            var ids = search.KeysOf(input.Document.Species, Species, "species");
            transitions = transitions.Where(transition =>
                transition.Participants.Exists(part => ids.Contains(part.Species))
            );
        }
        return Emit(input, search, transitions);
    }
}
