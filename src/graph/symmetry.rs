use super::ArcGraph;

impl ArcGraph {
    /// The permutations of the vertices that fix the base point and keep the arcs, labels aside.
    pub fn symmetries(&self) -> Vec<Vec<usize>> {
        let mut between = vec![vec![0; self.vertices]; self.vertices];
        self.crossings().for_each(|c| between[self.start(c)][self.end(c)] += 1);
        let mut maps = vec![vec![0]];
        for vertex in 1..self.vertices {
            let extensions = |map: &Vec<usize>| {
                let unused = (1..self.vertices).filter(|image| !map.contains(image));
                unused.map(|image| [map.as_slice(), &[image]].concat()).collect::<Vec<_>>()
            };
            let keeps_arcs = |map: &Vec<usize>| {
                (0..=vertex).all(|other| between[vertex][other] == between[map[vertex]][map[other]])
            };
            maps = maps.iter().flat_map(extensions).filter(keeps_arcs).collect();
        }
        maps
    }
}
