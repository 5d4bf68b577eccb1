/** The envelope in 3D. It draws only when something changes, and throws where there is no WebGL. */
class Viewer {
  constructor(canvas, data, onPick) {
    // Asking first keeps three.js from logging an error where there is none to be had.
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    if (!context) throw new Error("no WebGL");
    this.canvas = canvas;
    this.data = data;
    this.colouring = "outcome";
    this.storey = null;
    this.chosen = null;
    this.renderer = new THREE.WebGLRenderer({ canvas, context });
    this.scene = new THREE.Scene();
    this.camera = new THREE.PerspectiveCamera(35);
    this.camera.up.set(0, 0, 1);
    const lamp = new THREE.DirectionalLight(0xffffff, 1.3);
    lamp.position.set(0.6, 1, 0.8);
    lamp.target.position.set(0, 0, -1);
    this.camera.add(lamp, lamp.target);
    this.scene.add(this.camera, new THREE.HemisphereLight(0xffffff, 0xffffff, 1.9));

    this.faces = data.faces.map(Viewer.triangulated);
    this.solid = new THREE.Mesh(undefined, Viewer.material({ polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 }));
    this.faded = new THREE.Mesh(undefined, Viewer.material({ transparent: true, opacity: 0.13, depthWrite: false }));
    this.edges = new THREE.LineSegments(undefined, new THREE.LineBasicMaterial({ color: 0x1d2430, transparent: true, opacity: 0.3 }));
    // Rooms' faces stand a wall's thickness apart; through those gaps the far side would show in its own colours.
    this.lining = new THREE.Mesh(undefined, Viewer.material({ side: THREE.BackSide, vertexColors: false, color: 0xdde0e6 }));
    this.scene.add(this.solid, this.faded, this.edges, this.lining);

    this.controls = new THREE.OrbitControls(this.camera, canvas);
    this.controls.addEventListener("change", () => this.draw());
    let pressed = null;
    canvas.addEventListener("pointerdown", (event) => (pressed = event));
    canvas.addEventListener("click", (event) => {
      const wasDragged = pressed && Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) > 4;
      if (!wasDragged) onPick(this.cardAt(event));
    });
    new ResizeObserver(() => this.draw()).observe(canvas);
  }

  static material(options) {
    return new THREE.MeshLambertMaterial({ vertexColors: true, side: THREE.DoubleSide, flatShading: true, ...options });
  }

  static triangulated([card, storey, isOpening, ...flatRings]) {
    const rings = flatRings.map((flat) =>
      Array.from({ length: flat.length / 3 }, (_, n) => new THREE.Vector3().fromArray(flat, 3 * n).multiplyScalar(0.01)));
    const normal = new THREE.Vector3();
    rings[0].forEach((point, n, ring) => normal.add(point.clone().cross(ring[(n + 1) % ring.length])));
    const [u, v] = ["x", "y", "z"].sort((a, b) => Math.abs(normal[a]) - Math.abs(normal[b]));
    const plan = rings.map((ring) => ring.map((point) => Object.assign(new THREE.Vector2(point[u], point[v]), { point })));
    const triangles = THREE.ShapeUtils.triangulateShape(plan[0], plan.slice(1));
    const corners = plan.flat();
    for (const triangle of triangles) {
      const [a, b, c] = triangle.map((n) => corners[n].point);
      if (b.clone().sub(a).cross(c.clone().sub(a)).dot(normal) < 0) triangle.reverse();
    }
    return {
      card, storey, isOpening, outline: rings[0],
      triangles: triangles.flatMap((triangle) => triangle.flatMap((n) => corners[n].point.toArray())),
      edges: rings[0].flatMap((point, n, ring) => [...point.toArray(), ...ring[(n + 1) % ring.length].toArray()]),
    };
  }

  colourOf(card) {
    const paint = (tone) => new THREE.Color({ fail: "#dc4a3d", undetermined: "#f0c34e", pass: "#6fbfa3" }[tone] ?? "#b9bfca");
    if (!card) return new THREE.Color("#7a4fb5");
    if (this.colouring === "outcome" || card.margin === null) return paint(this.colouring === "outcome" && card.tone);
    const [near, far] = card.margin < 0 ? ["#f4b6a0", "#b2182b"] : ["#c5e0ee", "#2166ac"];
    return new THREE.Color(near).lerp(new THREE.Color(far), Math.min(Math.abs(card.margin) / 0.5, 1));
  }

  /** With a card chosen, everything else fades, so that a floor or an inner wall shows too. */
  rebuild() {
    const colours = new Map([...this.data.cards.keys(), -1].map((n) => [n, this.colourOf(this.data.cards[n])]));
    const shown = this.faces.filter((face) => this.storey === null || face.storey === this.storey);
    const isSolid = (face) => this.chosen === null || face.card === this.chosen;
    for (const [mesh, faces] of [[this.solid, shown.filter(isSolid)], [this.faded, shown.filter((face) => !isSolid(face))]]) {
      mesh.userData.owners = faces.flatMap((face) => Array(face.triangles.length / 9).fill(face.card));
      const tints = faces.flatMap((face) => {
        const tint = colours.get(face.card).clone().multiplyScalar(face.isOpening ? 0.62 : 1).toArray();
        return face.triangles.map((_, n) => tint[n % 3]);
      });
      Viewer.fill(mesh, { position: faces.flatMap((face) => face.triangles), color: tints });
    }
    Viewer.fill(this.edges, { position: shown.filter(isSolid).flatMap((face) => face.edges) });
    this.lining.geometry = this.solid.geometry;
    this.lining.visible = this.chosen === null && this.storey === null;
    this.canvas.dataset.shown = shown.filter(isSolid).length;
    this.draw();
  }

  static fill(object, attributes) {
    object.geometry.dispose();
    object.geometry = new THREE.BufferGeometry();
    for (const [name, values] of Object.entries(attributes)) {
      object.geometry.setAttribute(name, new THREE.BufferAttribute(new Float32Array(values), 3));
    }
  }

  lookAtAll() {
    const sphere = new THREE.Box3().setFromPoints(this.faces.flatMap((face) => face.outline)).getBoundingSphere(new THREE.Sphere());
    const narrowness = Math.min(this.canvas.clientWidth / this.canvas.clientHeight || 1, 1);
    const distance = (3.5 * Math.max(sphere.radius, 1)) / narrowness;
    Object.assign(this.camera, { near: distance / 50, far: distance * 20 });
    this.camera.position.set(-0.55, -0.72, 0.42).multiplyScalar(distance).add(sphere.center);
    this.controls.target.copy(sphere.center);
    this.controls.update();
  }

  choose(id) {
    const card = this.data.cards.findIndex((own) => own.id === id);
    this.chosen = card < 0 ? null : card;
    this.rebuild();
  }

  /** Whether the storey that is shown has any of the card's surfaces. */
  shows(id) {
    return this.storey === null || this.faces.some((face) => face.storey === this.storey && this.data.cards[face.card]?.id === id);
  }

  cardAt(event) {
    const box = this.canvas.getBoundingClientRect();
    const ray = new THREE.Raycaster();
    ray.setFromCamera(new THREE.Vector2(((event.clientX - box.left) / box.width) * 2 - 1, 1 - ((event.clientY - box.top) / box.height) * 2), this.camera);
    const [hit] = ray.intersectObjects([this.solid, this.faded]);
    return hit ? (this.data.cards[hit.object.userData.owners[hit.faceIndex]]?.id ?? null) : null;
  }

  draw() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width || !height) return;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.camera.aspect = width / height;
    this.camera.updateProjectionMatrix();
    this.renderer.render(this.scene, this.camera);
  }
}
