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

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Warn;

    private protected IEnumerable<T> Chosen<T>(IEnumerable<T> elements)
        where T : SbmlElement
    {
        var ids = new Patterns(Id);
        var names = new Patterns(Name);
        return elements.Where(element =>
            ids.Matches(element.Id) && names.Matches(element.Name ?? element.Id)
        );
    }

    /// <summary>
    /// The elements that -Id and -Name both find, in any of the ways in which people call them.
    /// </summary>
    private protected IEnumerable<T> Found<T>(IReadOnlyList<T> elements, string what, ElementSearch search)
        where T : SbmlElement
    {
        IEnumerable<T> found = elements;
        if (Id is not null)
            found = found.Where(search.Find(elements, Id, what).Contains);
        if (Name is not null)
            found = found.Where(search.Find(elements, Name, what).Contains);
        return found;
    }

    private protected Action EmitFound<T>(CommandInput input, IReadOnlyList<T> elements, string what)
        where T : SbmlElement
    {
        var search = new ElementSearch();
        return Emit(input, search, Found(elements, what, search));
    }

    /// <summary>Writes results, after a warning for each name that found nothing.</summary>
    private protected Action Emit<T>(CommandInput input, ElementSearch search, IEnumerable<T> results)
    {
        var write = Emit(results);
        return () =>
        {
            foreach (var miss in search.Misses)
                Warn(input.Document.Origin, miss);
            write();
        };
    }

    /// <summary>A test for references to an element by its id or its name.</summary>
    private protected static Func<string?, bool> RefersTo(string[]? patterns, SbmlDocument document)
    {
        var wanted = new Patterns(patterns);
        return id => wanted.Matches(id) || wanted.Matches(document.Network.Find(id)?.Name);
    }
}
