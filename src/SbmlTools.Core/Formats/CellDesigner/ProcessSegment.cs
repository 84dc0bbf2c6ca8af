namespace SbmlTools.Formats.CellDesigner;

/// <summary>
/// The segment that carries a process box, running from the reactant's side to the product's.
/// The file numbers the places where links meet it: 0 and 1 are the joins of added reactants and products,
/// and 2 to 7 are the ports of the box, where modifiers end.
/// </summary>
internal readonly record struct ProcessSegment(SbmlPoint Start, SbmlPoint End)
{
    public const double BoxSize = 10;
    public const int ReactantJoinIndex = 0;
    public const int ProductJoinIndex = 1;

    // The ports, named for a reaction that runs from left to right.
    private const int Top = 2;
    private const int Bottom = 3;
    private const int TopLeft = 4;
    private const int TopRight = 5;
    private const int BottomLeft = 6;
    private const int BottomRight = 7;

    // How far along the segment the joins are.
    private const double ReactantJoinShare = 3.0 / 8;
    private const double ProductJoinShare = 5.0 / 8;

    public SbmlPoint Center => Start.Toward(End, 0.5);
    public SbmlPoint ReactantJoin => Start.Toward(End, ReactantJoinShare);
    public SbmlPoint ProductJoin => Start.Toward(End, ProductJoinShare);

    /// <summary>From the centre to the product's side of the box.</summary>
    public SbmlPoint Forward => (End - Start).Unit * (BoxSize / 2);

    public static bool IsPort(int index) => index is >= Top and <= BottomRight;

    public SbmlPoint Port(int index) =>
        index switch
        {
            Top => OnBox(along: 0, across: -1),
            Bottom => OnBox(along: 0, across: 1),
            TopLeft => OnBox(along: -1, across: -1),
            TopRight => OnBox(along: 1, across: -1),
            BottomLeft => OnBox(along: -1, across: 1),
            _ => OnBox(along: 1, across: 1),
        };

    public int PortNearest(SbmlPoint point) => PortNearest(point, lastPort: BottomRight);

    /// <summary>The middle of the nearer of the two sides of the box that the line does not cross.</summary>
    public SbmlPoint SideNearest(SbmlPoint point) => Port(PortNearest(point, lastPort: Bottom));

    private int PortNearest(SbmlPoint point, int lastPort)
    {
        var nearest = Top;
        for (var port = Top + 1; port <= lastPort; port++)
        {
            if (Port(port).DistanceTo(point) < Port(nearest).DistanceTo(point))
                nearest = port;
        }
        return nearest;
    }

    private SbmlPoint OnBox(int along, int across)
    {
        var forward = Forward;
        return Center + forward * along + forward.Normal * across;
    }
}
