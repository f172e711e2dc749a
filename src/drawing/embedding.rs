//! Whether a graph is planar, and its faces if it is (Demoucron, Malgrange and Pertuiset, 1964).
//!
//! Draw one edge, and then add paths, each of which cuts a face in two. What is not drawn yet falls
//! into *fragments*: single edges, and connected sets of vertices with their edges. A fragment fits
//! in a face that has all its drawn neighbours. If one fits nowhere the graph is not planar, and
//! otherwise it is safe to take a path from a fragment that fits in the fewest faces.
//!
//! In K₄, once a triangle is drawn, the last vertex is a fragment that fits inside or outside. A
//! path through it leaves one edge, which fits in just one of the three faces.

/// The vertices around a face, in order.
pub type Face = Vec<usize>;

/// The neighbours of each vertex.
struct Adjacency(Vec<Vec<usize>>);

struct Fragment {
    /// The drawn vertices that it touches.
    contacts: Vec<usize>,
    /// A way through it from one contact to another.
    path: Vec<usize>,
}

/// The faces of a connected simple graph with at least three vertices. Edges are added where a
/// vertex would cut the graph, so that each face is a cycle. `None` if the graph is not planar.
pub fn faces(vertices: usize, edges: &[[usize; 2]]) -> Option<Vec<Face>> {
    if vertices < 3 || edges.len() > 3 * vertices - 6 {
        return None;
    }
    let mut graph = Adjacency(vec![Vec::new(); vertices]);
    edges.iter().for_each(|&edge| graph.join(edge));
    graph.bridge_cut_vertices();

    let mut drawn = Adjacency(vec![Vec::new(); vertices]);
    let first = *edges.first()?;
    drawn.join(first);
    let mut faces = vec![first.to_vec()];
    loop {
        let with_faces = |fragment: Fragment| {
            let fits = |&i: &usize| fragment.contacts.iter().all(|v| faces[i].contains(v));
            ((0..faces.len()).filter(fits).collect::<Vec<_>>(), fragment.path)
        };
        let choices = graph.fragments(&drawn)?.into_iter().map(with_faces);
        let Some((fitting, path)) = choices.min_by_key(|choice| choice.0.len()) else {
            return Some(faces);
        };
        let face = faces.swap_remove(*fitting.first()?);
        faces.extend(split(face, &path)?);
        path.windows(2).for_each(|step| drawn.join([step[0], step[1]]));
    }
}

/// The two faces on either side of `path`, whose ends lie on `face`.
fn split(mut face: Face, path: &[usize]) -> Option<[Face; 2]> {
    let (inner, last) = (&path[1..path.len() - 1], path[path.len() - 1]);
    let start = face.iter().position(|&v| v == path[0])?;
    face.rotate_left(start);
    let end = face.iter().position(|&v| v == last)?;
    Some([
        face[..=end].iter().chain(inner.iter().rev()).copied().collect(),
        face[end..].iter().chain(&face[..1]).chain(inner).copied().collect(),
    ])
}

impl Adjacency {
    fn join(&mut self, [u, v]: [usize; 2]) {
        self.0[u].push(v);
        self.0[v].push(u);
    }

    /// The vertices that `start` reaches without entering one that is `closed`, each with the place
    /// in the list of the one before it. They are closed as they are reached.
    fn flood(&self, start: usize, closed: &mut [bool]) -> Vec<(usize, usize)> {
        let (mut reached, mut i) = (vec![(start, 0)], 0);
        closed[start] = true;
        while let Some(&(v, _)) = reached.get(i) {
            let open = self.0[v].iter().filter(|&&u| !std::mem::replace(&mut closed[u], true));
            reached.extend(open.map(|&u| (u, i)));
            i += 1;
        }
        reached
    }

    /// Joins neighbours of a vertex that only it connects. That keeps a graph planar, since the two
    /// parts can be turned about the vertex until those neighbours face each other.
    fn bridge_cut_vertices(&mut self) {
        for v in 0..self.0.len() {
            let mut closed = vec![false; self.0.len()];
            closed[v] = true;
            let mut previous = None;
            for u in self.0[v].clone() {
                if !closed[u] {
                    self.flood(u, &mut closed);
                    previous.replace(u).into_iter().for_each(|previous| self.join([previous, u]));
                }
            }
        }
    }

    /// `None` if the graph is not connected.
    fn fragments(&self, drawn: &Self) -> Option<Vec<Fragment>> {
        let is_drawn = |v: usize| !drawn.0[v].is_empty();
        let contacts_of = |v: usize| self.0[v].iter().copied().filter(|&u| is_drawn(u));
        let mut closed: Vec<bool> = (0..self.0.len()).map(is_drawn).collect();
        let mut fragments = Vec::new();
        for from in (0..self.0.len()).filter(|&v| is_drawn(v)) {
            for &next in self.0[from].iter().filter(|next| !drawn.0[from].contains(next)) {
                if is_drawn(next) && from < next {
                    fragments.push(Fragment { contacts: vec![from, next], path: vec![from, next] });
                } else if !closed[next] {
                    let inside = self.flood(next, &mut closed);
                    let exit =
                        |i: usize| Some((i, contacts_of(inside[i].0).find(|&to| to != from)?));
                    let (last, to) = (0..inside.len()).find_map(exit)?;
                    let back = std::iter::successors(Some(last), |&i| (i > 0).then(|| inside[i].1));
                    fragments.push(Fragment {
                        contacts: inside.iter().flat_map(|&(v, _)| contacts_of(v)).collect(),
                        path: [to]
                            .into_iter()
                            .chain(back.map(|i| inside[i].0))
                            .chain([from])
                            .collect(),
                    });
                }
            }
        }
        closed.iter().all(|&is_reached| is_reached).then_some(fragments)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// There are 727 connected planar graphs on five named vertices, and 26,013 on six (OEIS
    /// A096332). Each must get faces that use every edge once in each direction, as on a sphere.
    #[test]
    fn the_planar_graphs_on_six_vertices_are_counted() {
        let planar = |n: usize| {
            let pairs: Vec<[usize; 2]> = (0..n).flat_map(|v| (0..v).map(move |u| [u, v])).collect();
            let is_planar = |set: &u32| {
                let chosen = (0..pairs.len()).filter(|i| set >> i & 1 == 1);
                let edges: Vec<_> = chosen.map(|i| pairs[i]).collect();
                let Some(faces) = faces(n, &edges) else { return false };
                let sides = faces.iter().flat_map(|face| {
                    (0..face.len()).map(|i| [face[i], face[(i + 1) % face.len()]])
                });
                let sides: Vec<_> = sides.collect();
                assert!(
                    edges.iter().all(|&[u, v]| sides.contains(&[u, v]) && sides.contains(&[v, u]))
                );
                assert_eq!(n + faces.len(), sides.len() / 2 + 2);
                true
            };
            (0..1 << pairs.len()).filter(is_planar).count()
        };
        assert_eq!([planar(5), planar(6)], [727, 26_013]);
    }
}
