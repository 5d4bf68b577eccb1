/** The envelope in 3D. It draws only when something changes, and its constructor throws where there is no WebGL. */
class Viewer {
  /** The card index of a part of the envelope that has no construction. */
  static NO_CARD = -1;
  static NO_CARD_COLOUR = "#7a4fb5";
  static NEUTRAL_COLOUR = "#b9bfca";
  static OUTCOME_COLOURS = { fail: "#dc4a3d", undetermined: "#f0c34e", pass: "#6fbfa3" };
  /** The margin of resistance, as a share of the limit, that gets the deepest colour. */
  static FULL_COLOUR_MARGIN = 0.5;
  static OPENING_BRIGHTNESS = 0.62;
  /** A pointer that moves farther than this while it is pressed turns the view, and picks nothing. */
  static MAX_CLICK_TRAVEL_PX = 4;

  /** `data` comes from ViewerScene.script_data. `onPick` gets the card id of a clicked face, or null. */
  constructor(canvas, data, onPick) {
    // Asking for the context first keeps three.js from logging an error where there is none to be had.
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    if (!context) throw new Error("no WebGL");
    this.canvas = canvas;
    this.cards = data.cards;
    this.faces = data.faces.map(Viewer.triangulate);
    this.colouring = "outcome";
    this.storeyIndex = null;
    this.selectedCardIndex = null;
    this.renderer = new THREE.WebGLRenderer({ canvas, context });
    this.scene = new THREE.Scene();
    this.addCameraAndLights();
    this.addMeshes();
    this.listenToPointer(onPick);
    new ResizeObserver(() => this.draw()).observe(canvas);
  }

  addCameraAndLights() {
    this.camera = new THREE.PerspectiveCamera(35);
    this.camera.up.set(0, 0, 1);
    // The lamp moves with the camera, so the side in view is always lit.
    const lamp = new THREE.DirectionalLight(0xffffff, 1.3);
    lamp.position.set(0.6, 1, 0.8);
    lamp.target.position.set(0, 0, -1);
    this.camera.add(lamp, lamp.target);
    this.scene.add(this.camera, new THREE.HemisphereLight(0xffffff, 0xffffff, 1.9));
  }

  /** Adds the meshes with no geometry; `rebuild` fills them. */
  addMeshes() {
    this.solidMesh = new THREE.Mesh(undefined, Viewer.material({ polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 }));
    this.fadedMesh = new THREE.Mesh(undefined, Viewer.material({ transparent: true, opacity: 0.13, depthWrite: false }));
    this.edgeLines = new THREE.LineSegments(undefined, new THREE.LineBasicMaterial({ color: 0x1d2430, transparent: true, opacity: 0.3 }));
    // Rooms' faces stand a wall's thickness apart. Their backs are grey, or the far side's colours would show through the gaps.
    this.backMesh = new THREE.Mesh(undefined, Viewer.material({ side: THREE.BackSide, vertexColors: false, color: 0xdde0e6 }));
    this.scene.add(this.solidMesh, this.fadedMesh, this.edgeLines, this.backMesh);
  }

  listenToPointer(onPick) {
    this.controls = new THREE.OrbitControls(this.camera, this.canvas);
    this.controls.addEventListener("change", () => this.draw());
    let press = null;
    this.canvas.addEventListener("pointerdown", (event) => (press = event));
    this.canvas.addEventListener("click", (click) => {
      const travel = press ? Math.hypot(click.clientX - press.clientX, click.clientY - press.clientY) : 0;
      if (travel <= Viewer.MAX_CLICK_TRAVEL_PX) onPick(this.cardIdAt(click));
    });
  }

  static material(options) {
    return new THREE.MeshLambertMaterial({ vertexColors: true, side: THREE.DoubleSide, flatShading: true, ...options });
  }

  /** Returns a face of the page's data with its triangles and edges, each as a flat list of x, y, z in metres. */
  static triangulate([cardIndex, storeyIndex, isOpening, ...ringsInCentimetres]) {
    const rings = ringsInCentimetres.map(Viewer.ringInMetres);
    const outline = rings[0];
    const sides = outline.map((point, index) => [point, outline[(index + 1) % outline.length]]);
    const normal = new THREE.Vector3();
    for (const [start, end] of sides) normal.add(start.clone().cross(end));

    // three.js triangulates in 2D, so the face is projected along the axis that is nearest to its normal.
    const [u, v] = ["x", "y", "z"].sort((first, second) => Math.abs(normal[first]) - Math.abs(normal[second]));
    const flatten = (point) => Object.assign(new THREE.Vector2(point[u], point[v]), { point });
    const flatRings = rings.map((ring) => ring.map(flatten));
    const cornerIndices = THREE.ShapeUtils.triangulateShape(flatRings[0], flatRings.slice(1));
    // The corners are listed only now, because triangulation drops a ring's last point if it repeats the first.
    const corners = flatRings.flat().map((corner) => corner.point);
    const triangles = cornerIndices.map((indices) => {
      const [a, b, c] = indices.map((index) => corners[index]);
      const facesInward = b.clone().sub(a).cross(c.clone().sub(a)).dot(normal) < 0;
      return facesInward ? [c, b, a] : [a, b, c];
    });
    const coordinates = (points) => points.flatMap((point) => point.toArray());
    return { cardIndex, storeyIndex, isOpening, outline, triangles: triangles.flatMap(coordinates), edges: sides.flatMap(coordinates) };
  }

  /** Returns the points of a flat list of x, y, z in centimetres. */
  static ringInMetres(coordinates) {
    const pointAt = (index) => new THREE.Vector3().fromArray(coordinates, 3 * index).multiplyScalar(0.01);
    return Array.from({ length: coordinates.length / 3 }, (_, index) => pointAt(index));
  }

  /** Returns the colour of a card's faces, by its outcome or by its margin of resistance. */
  colourOf(card) {
    if (!card) return new THREE.Color(Viewer.NO_CARD_COLOUR);
    if (this.colouring === "outcome") return new THREE.Color(Viewer.OUTCOME_COLOURS[card.tone] ?? Viewer.NEUTRAL_COLOUR);
    if (card.margin === null) return new THREE.Color(Viewer.NEUTRAL_COLOUR);
    const [pale, deep] = card.margin < 0 ? ["#f4b6a0", "#b2182b"] : ["#c5e0ee", "#2166ac"];
    const depth = Math.min(Math.abs(card.margin) / Viewer.FULL_COLOUR_MARGIN, 1);
    return new THREE.Color(pale).lerp(new THREE.Color(deep), depth);
  }

  /** Fills the meshes and draws them. With a card selected all other faces fade, so that a floor or an inner wall shows too. */
  rebuild() {
    const cardIndices = [...this.cards.keys(), Viewer.NO_CARD];
    const coloursByCard = new Map(cardIndices.map((index) => [index, this.colourOf(this.cards[index])]));
    const shownFaces = this.faces.filter((face) => this.storeyIndex === null || face.storeyIndex === this.storeyIndex);
    const isSolid = (face) => this.selectedCardIndex === null || face.cardIndex === this.selectedCardIndex;
    const solidFaces = shownFaces.filter(isSolid);
    const fadedFaces = shownFaces.filter((face) => !isSolid(face));
    Viewer.fillMesh(this.solidMesh, solidFaces, coloursByCard);
    Viewer.fillMesh(this.fadedMesh, fadedFaces, coloursByCard);
    Viewer.replaceGeometry(this.edgeLines, { position: solidFaces.flatMap((face) => face.edges) });
    this.backMesh.geometry = this.solidMesh.geometry;
    this.backMesh.visible = this.selectedCardIndex === null && this.storeyIndex === null;
    // The browser tests read this count.
    this.canvas.dataset.shown = solidFaces.length;
    this.draw();
  }

  /** Puts the faces into a mesh, and records the card of each triangle for picking. */
  static fillMesh(mesh, faces, coloursByCard) {
    const coordinatesPerTriangle = 9;
    mesh.userData.cardIndices = faces.flatMap((face) => Array(face.triangles.length / coordinatesPerTriangle).fill(face.cardIndex));
    const vertexColours = faces.flatMap((face) => {
      const brightness = face.isOpening ? Viewer.OPENING_BRIGHTNESS : 1;
      const rgb = coloursByCard.get(face.cardIndex).clone().multiplyScalar(brightness).toArray();
      return face.triangles.map((_, index) => rgb[index % 3]);
    });
    Viewer.replaceGeometry(mesh, { position: faces.flatMap((face) => face.triangles), color: vertexColours });
  }

  static replaceGeometry(object, attributes) {
    object.geometry.dispose();
    object.geometry = new THREE.BufferGeometry();
    for (const [name, values] of Object.entries(attributes)) {
      object.geometry.setAttribute(name, new THREE.BufferAttribute(new Float32Array(values), 3));
    }
  }

  /** Moves the camera to its first position, from which the whole model is in view. */
  lookAtAll() {
    const corners = this.faces.flatMap((face) => face.outline);
    const sphere = new THREE.Box3().setFromPoints(corners).getBoundingSphere(new THREE.Sphere());
    // A canvas that is taller than it is wide needs the camera farther back.
    const aspect = this.canvas.clientWidth / this.canvas.clientHeight || 1;
    const distance = (3.5 * Math.max(sphere.radius, 1)) / Math.min(aspect, 1);
    this.camera.near = distance / 50;
    this.camera.far = distance * 20;
    this.camera.position.set(-0.55, -0.72, 0.42).multiplyScalar(distance).add(sphere.center);
    this.controls.target.copy(sphere.center);
    this.controls.update();
  }

  /** Selects a card's faces. An id that has no faces clears the selection. */
  selectCard(cardId) {
    const index = this.cards.findIndex((card) => card.id === cardId);
    this.selectedCardIndex = index < 0 ? null : index;
    this.rebuild();
  }

  /** Returns whether the storey that is shown has any of the card's faces. */
  isCardOnShownStorey(cardId) {
    if (this.storeyIndex === null) return true;
    return this.faces.some((face) => face.storeyIndex === this.storeyIndex && this.cards[face.cardIndex]?.id === cardId);
  }

  /** Returns the card id of the nearest face under the pointer, or null. */
  cardIdAt(event) {
    const box = this.canvas.getBoundingClientRect();
    // The camera's coordinates run from −1 to 1 across the canvas, with y pointing up.
    const x = ((event.clientX - box.left) / box.width) * 2 - 1;
    const y = 1 - ((event.clientY - box.top) / box.height) * 2;
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera(new THREE.Vector2(x, y), this.camera);
    const [nearestHit] = raycaster.intersectObjects([this.solidMesh, this.fadedMesh]);
    if (!nearestHit) return null;
    const cardIndex = nearestHit.object.userData.cardIndices[nearestHit.faceIndex];
    return this.cards[cardIndex]?.id ?? null;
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
