using SbmlTools.Model;
using SbmlTools.Xml;

namespace SbmlTools.Arranging;

/// <summary>Nests the compartments: as the model says or, where it says nothing, as their names do.</summary>
internal static class Rooms
{
    private const int DeepestNesting = 32;

    // From the outside in. Anything else with the name of an organelle goes in the innermost of these.
    private static readonly string[][] Shells =
    [
        ["e", "extracellular", "outside", "medium", "environment", "external"],
        ["p", "periplasm"],
        ["c", "cytosol", "cytoplasm", "cell"],
    ];

    private static readonly string[] Organelles =
    [
        "nucle",
        "mitochond",
        "golgi",
        "reticulum",
        "lysosom",
        "peroxisom",
        "vacuol",
        "endosom",
        "plastid",
        "chloroplast",
        "vesicle",
    ];

    public static (Room Page, Dictionary<string, Room> ById) Of(Network model, bool nests)
    {
        var (page, byId) = (new Room(null), new Dictionary<string, Room>());
        foreach (var compartment in model.Compartments)
            byId.TryAdd(compartment.Id, new(compartment));
        var isStated = model.Compartments.Exists(c => c.Outside is not null);
        var shells = Array.ConvertAll(Shells, words =>
            byId.Values.FirstOrDefault(room => IsCalled(room.Compartment!, words))
        );
        foreach (var room in byId.Values)
        {
            var compartment = room.Compartment!;
            var rank =
                Array.IndexOf(shells, room) is >= 0 and var shell ? shell
                : Organelles.Any(word => compartment.Label.Contains(word, StringComparison.OrdinalIgnoreCase))
                    ? Shells.Length
                : 0;
            var around = model.Around(compartment).Take(DeepestNesting).ToList();
            room.Parent = (
                !nests ? null
                : isStated
                    ? around.Count is > 0 and < DeepestNesting && !around.Contains(compartment)
                            ? byId[around[0].Id]
                        : null
                : shells.Take(rank).LastOrDefault(outer => outer is not null && outer != room)
            ) ?? page;
            room.Parent.Children.Add(room);
        }
        return (page, byId);
    }

    private static bool IsCalled(SbmlCompartment compartment, string[] words) =>
        words.Any(word =>
            compartment.Id.Equals(word, StringComparison.OrdinalIgnoreCase)
            || compartment.Label.Split(' ', '_')[0].Equals(word, StringComparison.OrdinalIgnoreCase)
        );
}
