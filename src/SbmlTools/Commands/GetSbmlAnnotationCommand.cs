using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlAnnotation", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlAnnotation))]
public sealed class GetSbmlAnnotationCommand : ReadingCommand
{
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Database { get; set; }

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Warn;

    private protected override Action Prepare(CommandInput input)
    {
        var wanted = new Patterns(Database);
        return Emit(input.Document.GetAllAnnotations().Where(a => wanted.Matches(a.Database)));
    }
}
