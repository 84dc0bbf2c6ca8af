using System.Management.Automation;

namespace SbmlTools.Commands;

/// <summary>A cmdlet that lists model elements by id and name.</summary>
public abstract class ElementCommand : ReadingCommand
{
    private protected ElementCommand() { }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Id { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Name { get; set; }

    private protected IEnumerable<T> Chosen<T>(IEnumerable<T> elements)
        where T : SbmlElement
    {
        var ids = new Patterns(Id);
        var names = new Patterns(Name);
        return elements.Where(element =>
            ids.Matches(element.Id) && names.Matches(element.Name ?? element.Id)
        );
    }

    /// <summary>A test for references to an element by its id or its name.</summary>
    private protected static Func<string?, bool> RefersTo(string[]? patterns, SbmlDocument document)
    {
        var wanted = new Patterns(patterns);
        return id => wanted.Matches(id) || wanted.Matches(document.Network.Find(id)?.Name);
    }
}
