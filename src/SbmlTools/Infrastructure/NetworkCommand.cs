using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>A cmdlet that has to tell the main line of a pathway from its side compounds.</summary>
public abstract class NetworkCommand : LayoutCommand
{
    private protected NetworkCommand() { }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? SideCompound { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? MainCompound { get; set; }

    private protected override bool IsHeavy => true;

    /// <summary>The ids of the elements that patterns match by id or by name.</summary>
    private protected static List<string> IdsOf(IEnumerable<SbmlElement> elements, string[]? patterns)
    {
        var wanted = new Patterns(patterns ?? []);
        return [.. elements.Where(e => wanted.Matches(e.Id) || wanted.Matches(e.Name)).Select(e => e.Id)];
    }
}
