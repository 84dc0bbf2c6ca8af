using SbmlTools.Scenes;

namespace SbmlTools.Pictures;

/// <summary>One map of a page, with the facts about each model element in it.</summary>
internal sealed record PageMap(string Name, Scene Scene, IEnumerable<PageEntry> Entries);

internal sealed record PageEntry(
    string Id,
    string Name,
    string Kind,
    IEnumerable<(string Name, string? Value)> Facts,
    IEnumerable<(string Text, string Address)> Links,
    IEnumerable<(string Id, string Relation)> Neighbours
);
