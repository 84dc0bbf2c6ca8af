using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>A reading cmdlet that works on one layout of each document.</summary>
public abstract class LayoutCommand : ReadingCommand
{
    private protected LayoutCommand() { }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string? Layout { get; set; }
}
