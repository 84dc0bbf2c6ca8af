using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlLayout", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlLayout))]
public sealed class GetSbmlLayoutCommand : ReadingCommand
{
    [Parameter]
    [Alias("Layout")]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Id { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var wanted = new Patterns(Id);
        IEnumerable<SbmlLayout> layouts = input.Layout is { } piped
            ? new[] { piped }
            : input.Document.Layouts;
        return Emit(layouts.Where(layout => wanted.Matches(layout.Id)));
    }
}
